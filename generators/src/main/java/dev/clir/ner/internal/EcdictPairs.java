package dev.clir.ner.internal;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.TextSource;
import dev.clir.dict.support.ecdict.EcdictRows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Extracts English-Chinese pairs from ECDICT, and labels those that are names. */
public final class EcdictPairs {
  private static final Pattern NOTE =
      Pattern.compile("\\([^)]*\\)?|\\[[^]]*]?|〈[^〉]*〉|<[^>]*>|【[^】]*】|\\b[a-z]+\\.");
  private static final Pattern GLOSS = Pattern.compile("[\\u3400-\\u9FFF·]+");
  private static final Pattern PERSON = Pattern.compile("人名|姓氏|[男女]子名|\\d{4}-\\d{4}|\\w家[,)]");
  private static final Pattern PLACE =
      Pattern.compile("地名|[(\\[][^)\\]]*(城市|首都|首府|港市|国家|位于|[东南西北中]部|[省州郡岛镇港河湖洲][名)\\]])");

  /** What a sense's labels and notes say that it is. */
  public enum Kind {
    PERSON,
    PLACE,
    /** Gathered from the web, and often wrongly segmented. */
    WEB,
    OTHER
  }

  /**
   * One Chinese translation, folded, of an English headword.
   *
   * @param partOfSpeech n, v, a (adjective or adverb), or a space
   * @param sense the translation among its labels and notes
   * @param definition the headword's first definition in English, for its first sense; or empty
   */
  public record Pair(
      String english,
      String chinese,
      Kind kind,
      char partOfSpeech,
      String sense,
      String definition) {
    public boolean isCapitalised() {
      return Character.isUpperCase(english.charAt(0));
    }
  }

  private EcdictPairs() {}

  public static List<Pair> read(TextSource csv) throws IOException {
    List<Pair> pairs = new ArrayList<>();
    EcdictRows.forEach(
        csv,
        row -> {
          if (!row.word().isEmpty()) {
            String senses = FoldedText.fold(row.translation(), Language.CHINESE);
            String definition = row.definition().split("\\\\n", 2)[0];
            for (String sense : senses.split("\\\\n|; (?=\\[[人地]名)", -1)) {
              addSense(row.word(), sense, definition, pairs);
              definition = "";
            }
          }
        });
    return pairs;
  }

  private static void addSense(String english, String sense, String definition, List<Pair> pairs) {
    boolean web = sense.contains("[网络]");
    char partOfSpeech =
        !sense.isEmpty() && "nva".indexOf(sense.charAt(0)) >= 0 ? sense.charAt(0) : ' ';
    for (String gloss : NOTE.matcher(sense).replaceAll(" ").split("[,;、\\s]+", -1)) {
      if (GLOSS.matcher(gloss).matches() && !gloss.equals("人名")) {
        Kind kind = web ? Kind.WEB : kind(sense, gloss);
        pairs.add(new Pair(english, gloss, kind, partOfSpeech, sense, definition));
        if (sense.contains("[人名]") || sense.contains("子名]")) {
          return; // the rest is etymology
        }
      }
    }
  }

  /** A label before the glosses holds for all of them; a note, only for the gloss before it. */
  private static Kind kind(String sense, String gloss) {
    int at = Math.max(0, sense.indexOf(gloss));
    String rest = sense.substring(at + Math.min(gloss.length(), sense.length() - at)).strip();
    int close =
        Math.max(
            rest.startsWith("(") ? rest.indexOf(')') : -1,
            rest.startsWith("[") ? rest.indexOf(']') : -1);
    String labels = sense.substring(0, at);
    String note = rest.substring(0, close + 1);
    if (labels.contains("人名")
        || labels.contains("姓氏]")
        || labels.contains("子名]")
        || PERSON.matcher(note).find()) {
      return Kind.PERSON;
    }
    return labels.contains("[地名]") || PLACE.matcher(note).find() ? Kind.PLACE : Kind.OTHER;
  }
}
