package dev.clir.benchmarks;

import dev.clir.translit.NamePair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Takes people's and places' names out of ECDICT. Training drops the wrong pairs that get in. */
final class EcdictNames {
  private static final Pattern HEADWORD = Pattern.compile("[A-Za-z][a-z]+([A-Z][a-z]+)?");
  private static final Pattern MARKED = Pattern.compile("人名|地名|姓氏|[男女]子名|城市|首都|首府|港市");

  /** Remarks in brackets, and the notes on a name's origin that follow it without a space. */
  private static final Pattern REMARK =
      Pattern.compile(
          "[\\[(（<][^\\])）>]*[\\])）>]|人名|(来源于|取自|住所名|职业名|地貌名|绰号|盖尔语|含义|身份名|[A-Za-z]+的).*");

  private static final Pattern SPELLING = Pattern.compile("\\p{IsHan}{2,}");
  private static final Pattern KEYWORD = Pattern.compile("(?<=..)(群岛|山脉|[河湖岛山港市州县省湾角峰城镇郡])$");

  private EcdictNames() {}

  static List<NamePair> read(Path csv) throws IOException {
    List<NamePair> pairs = new ArrayList<>();
    try (CSVParser rows = CSVFormat.RFC4180.parse(Files.newBufferedReader(csv))) {
      for (CSVRecord row : rows) {
        String word = row.get(0);
        // An inflected form repeats the senses of its base form.
        if (HEADWORD.matcher(word).matches() && !row.get(10).contains("0:")) {
          for (String sense : row.get(3).split("\\\\n|; ", -1)) {
            addSpellings(word, sense, pairs);
          }
        }
      }
    }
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
