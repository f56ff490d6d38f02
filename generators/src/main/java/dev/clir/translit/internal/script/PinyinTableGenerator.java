package dev.clir.translit.internal.script;

import com.ibm.icu.text.Transliterator;
import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.TextSource;
import dev.clir.translit.NamePair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Rebuilds the file of {@link PinyinTable}. Run it from the repository's root. */
public final class PinyinTableGenerator {
  private static final Path FILE =
      Path.of("clir-translit/src/main/resources/dev/clir/translit/internal/script/characters.bin");

  private PinyinTableGenerator() {}

  /** Takes the data folder. */
  public static void main(String[] args) throws IOException {
    Set<String> contexts = contexts(Path.of(args[0]));
    double[] counts = new double[Character.MAX_VALUE + 1];
    contexts.forEach(context -> counts[context.charAt(1)]++);
    Transliterator hanToLatin = Transliterator.getInstance("Han-Latin");
    PinyinTable.FORMAT.write(
        FILE,
        Map.of(
            "data", "ICU's Han-Latin readings; counts from Tatoeba and UD Chinese GSD",
            "licence", "Unicode-3.0 (ICU); CC BY 2.0 (Tatoeba); CC BY-SA 4.0 (UD Chinese GSD)",
            "rebuild", "generators/run PinyinTableGenerator DATA"),
        out -> {
          for (int c = PinyinTable.FIRST; c < PinyinTable.END; c++) {
            out.writeChar(
                Pinyin.parse(withoutTone(hanToLatin.transliterate(Character.toString(c)))));
            double share = Math.max(PinyinTable.RAREST, (counts[c] + 1) / contexts.size());
            out.writeByte((int) Math.round(-Math.log(share) / PinyinTable.STEP));
          }
        });
  }

  /** Returns the distinct trigrams of ordinary text that have a Han character in the middle. */
  private static Set<String> contexts(Path data) throws IOException {
    List<String> sentences = new ArrayList<>();
    for (NamePair pair :
        NamePair.read(TextSource.of(data.resolve("parallel/tatoeba.zh-en.tsv.gz")))) {
      sentences.add(pair.foreign());
    }
    sentences.addAll(Files.readAllLines(data.resolve("chinese/hans.train.words")));
    // A character counts once in each context, or Tatoeba's Tom and Mary would be ordinary words.
    Set<String> contexts = new HashSet<>();
    for (String sentence : sentences) {
      String text = "^" + FoldedText.fold(sentence, Language.CHINESE).replace(" ", "") + "$";
      for (int i = 1; i + 1 < text.length(); i++) {
        if (Character.isIdeographic(text.charAt(i))) {
          contexts.add(text.substring(i - 1, i + 2));
        }
      }
    }
    return contexts;
  }

  private static String withoutTone(String pinyin) {
    return Normalizer.normalize(pinyin, Normalizer.Form.NFD)
        .replace("u\u0308", "v")
        .replaceAll("[^a-z]", "");
  }
}
