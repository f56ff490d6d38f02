package dev.clir.translit;

import dev.clir.core.TextSource;
import dev.clir.dict.support.ecdict.EcdictRows;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Extracts the names of people and places from ECDICT. Training drops the wrong pairs that get in.
 */
final class EcdictNamePairs {
  private static final Pattern HEADWORD = Pattern.compile("[A-Za-z][a-z]+([A-Z][a-z]+)?");
  private static final Pattern MARKED = Pattern.compile("人名|地名|姓氏|[男女]子名|城市|首都|首府|港市");

  /** Remarks in brackets, and the notes on a name's origin that follow it without a space. */
  private static final Pattern REMARK =
      Pattern.compile(
          "[\\[(（<][^\\])）>]*[\\])）>]|人名|(来源于|取自|住所名|职业名|地貌名|绰号|盖尔语|含义|身份名|[A-Za-z]+的).*");

  private static final Pattern SPELLING = Pattern.compile("\\p{IsHan}{2,}");
  private static final Pattern KEYWORD = Pattern.compile("(?<=..)(群岛|山脉|[河湖岛山港市州县省湾角峰城镇郡])$");

  private EcdictNamePairs() {}

  static List<NamePair> read(Path csv) throws IOException {
    List<NamePair> pairs = new ArrayList<>();
    EcdictRows.forEach(
        TextSource.of(csv),
        row -> {
          // An inflected form repeats the senses of its base form.
          if (HEADWORD.matcher(row.word()).matches() && row.lemma().isEmpty()) {
            for (String sense : row.translation().split("\\\\n|; ", -1)) {
              addSpellings(row.word(), sense, pairs);
            }
          }
        });
    return pairs;
  }

  private static void addSpellings(String word, String sense, List<NamePair> pairs) {
    if (MARKED.matcher(sense).find()) {
      Matcher spellings = SPELLING.matcher(REMARK.matcher(sense).replaceAll(" "));
      while (spellings.find()) {
        pairs.add(new NamePair(KEYWORD.matcher(spellings.group()).replaceFirst(""), word));
      }
    }
  }
}
