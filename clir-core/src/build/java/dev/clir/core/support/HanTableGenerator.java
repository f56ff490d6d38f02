package dev.clir.core.support;

import com.ibm.icu.text.Transliterator;
import dev.clir.core.AtomicFiles;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Writes {@link HanTable}'s data during the build. Compiling ICU's transform takes longer than a
 * whole search, and this way clir-core does not need ICU at run time.
 */
public final class HanTableGenerator {
  /**
   * Variants that ICU leaves alone, or converts only in some words; each is followed by its
   * Simplified form.
   */
  private static final String VARIANTS =
      "著着 乾干 妳你 牠它 祂他 裏里 麽么 於于 後后 藉借 瞭了 祕秘 舖铺 峯峰 綫线 羣群 衆众 昇升 菸烟 痠酸 鍊链 砲炮 甦苏 慾欲 蒐搜 託托"
          + " 佈布 佔占 週周 迴回 姪侄 粧妆 牀床 啓启 爲为 麪面 鷄鸡 擡抬 喫吃 脣唇 竈灶 汙污 巖岩 塚冢 暱昵 瀰弥 矽硅 溼湿 搥捶 癒愈"
          + " 効效 勲勋 叡睿 嶽岳 査查 歩步 毎每 沢泽 滙汇 牴抵 谘咨 郷乡 醣糖 隠隐 鞦秋 韆千 鵰雕 麹曲";

  private HanTableGenerator() {}

  /** Takes the file to write. */
  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[0]);
    Map<Integer, Integer> folds = folds();
    Files.createDirectories(file.toAbsolutePath().resolveSibling("."));
    AtomicFiles.write(
        file,
        bytes -> {
          DataOutputStream out = new DataOutputStream(bytes);
          for (int c = HanTable.FIRST; c < HanTable.FIRST + HanTable.COUNT; c++) {
            Integer fold = folds.remove(c);
            out.writeInt(fold == null ? c : fold);
          }
          for (Map.Entry<Integer, Integer> rest : folds.entrySet()) {
            out.writeInt(rest.getKey());
            out.writeInt(rest.getValue());
          }
        });
  }

  private static Map<Integer, Integer> folds() {
    Transliterator icu = Transliterator.getInstance("Traditional-Simplified");
    Map<Integer, Integer> steps = new HashMap<>();
    for (int c = 0x3400; c <= 0x2FFFF; c++) {
      if (Character.isIdeographic(c)) {
        String fold = icu.transliterate(Character.toString(c));
        if (fold.codePointCount(0, fold.length()) == 1 && fold.codePointAt(0) != c) {
          steps.put(c, fold.codePointAt(0));
        }
      }
    }
    for (String pair : VARIANTS.split(" ", -1)) {
      steps.put(pair.codePointAt(0), pair.codePointAt(1));
    }
    // Follow chains to their end, so that folding twice changes nothing.
    Map<Integer, Integer> folds = new TreeMap<>();
    for (int c : steps.keySet()) {
      Set<Integer> seen = new HashSet<>();
      int end = c;
      while (steps.containsKey(end) && seen.add(end)) {
        end = steps.get(end);
      }
      // A cycle (ICU has 苎 and 苧 each as the other's fold) ends at the lower code point.
      folds.put(c, Math.min(end, steps.getOrDefault(end, end)));
    }
    return folds;
  }
}
