package dev.clir.dict.internal.read;

import java.util.ArrayList;
import java.util.List;

/**
 * Extracts Chinese words from the translation of an ECDICT entry, which has a line for each part of
 * speech or subject, and each line lists its senses with the commonest first:
 *
 * <pre>n. 男人, 人类, 人\nvt. 操纵, 使振奋\n[计] 城域网</pre>
 */
final class EcdictGlosses {
  /**
   * A Chinese word.
   *
   * @param weight 1 for the entry's first sense, and less for later and specialised ones
   * @param name whether the English is a proper name in this sense
   * @param technical whether it is labelled with a subject
   */
  record Gloss(String chinese, double weight, boolean name, boolean technical) {}

  /** The factor by which the weight of each further line decays. */
  private static final double NEXT_LINE = 0.7;

  /** The nth sense on a line has the weight {@code n^-SENSE_DECAY}. */
  private static final double SENSE_DECAY = 0.7;

  /** The weight of a line that is labelled with a subject, if there are others. */
  private static final double LABELLED_WEIGHT = 0.3;

  private static final int MAX_LENGTH = 12;

  /** The words by which a note in brackets marks a person or place. */
  private static final List<String> NAME_NOTES =
      List.of(
          "人名", "地名", "子名", "姓氏", "(姓", "（姓", "城市", "首都", "首府", "港市", "州名", "国名", "国家）", "国家)",
          "河名", "郡名");

  private EcdictGlosses() {}

  static List<Gloss> parse(String translation) {
    List<Gloss> glosses = new ArrayList<>();
    int number = 0;
    for (int start = 0, end; start < translation.length(); start = end + 2) {
      end = translation.indexOf("\\n", start);
      end = end < 0 ? translation.length() : end;
      parseLine(translation.substring(start, end).strip(), Math.pow(NEXT_LINE, number++), glosses);
    }
    return glosses;
  }

  private static void parseLine(String line, double lineWeight, List<Gloss> glosses) {
    // A line that starts "(Delo)人名；" or "[地名]" goes on with names; elsewhere a note marks just one.
    boolean names = false;
    boolean technical = line.startsWith("[") && !line.startsWith("[网络]");
    double weight = lineWeight * (line.startsWith("[") && !glosses.isEmpty() ? LABELLED_WEIGHT : 1);
    weight *= line.startsWith("abbr.") ? 0.1 : 1;
    int position = 0;
    int depth = 0;
    for (int start = 0, end = 0; end <= line.length(); end++) {
      char c = end < line.length() ? line.charAt(end) : '\n';
      depth += c == '(' || c == '（' || c == '[' ? 1 : 0;
      depth -= depth > 0 && (c == ')' || c == '）' || c == ']') ? 1 : 0;
      if (c == '\n' || (depth == 0 && ",，;；、".indexOf(c) >= 0)) {
        String sense = line.substring(start, end);
        start = end + 1;
        names |= sense.endsWith(")人名") || sense.contains("[人名]") || sense.contains("[地名]");
        String chinese = chinese(sense);
        if (!chinese.isEmpty() && !(names && chinese.equals("人名"))) {
          Gloss gloss =
              new Gloss(
                  chinese,
                  weight * Math.pow(++position, -SENSE_DECAY),
                  names || hasNameNote(sense),
                  technical);
          glosses.add(gloss.name ? gloss : withoutGrammar(gloss, line.startsWith("ad")));
        }
      }
    }
  }

  private static boolean hasNameNote(String sense) {
    int bracket = Math.max(sense.indexOf('('), sense.indexOf('（'));
    if (bracket >= 0) {
      for (String note : NAME_NOTES) {
        if (sense.indexOf(note, bracket) >= 0) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Returns a sense's Chinese word; or nothing for a pattern (为...配备), a remark or a definition.
   */
  private static String chinese(String sense) {
    String plain = EnglishGlosses.withoutBrackets(sense).strip();
    int start = Math.max(plain.lastIndexOf(' '), plain.lastIndexOf('>')) + 1;
    int dot = plain.indexOf('.', start);
    if (dot > start && plain.charAt(dot - 1) < 0x80) {
      start = dot + 1;
    }
    String word = plain.substring(start);
    boolean han = false;
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      han |= c >= 0x4E00 && c <= 0x9FFF;
      if (!(c >= 0x4E00 && c <= 0x9FFF) && c != '·' && !(c >= 'A' && c <= 'Z')) {
        return "";
      }
    }
    boolean remark =
        word.startsWith("的") || word.endsWith("复数") || word.endsWith("分词") || word.endsWith("过去式");
    return han && !remark && word.length() <= MAX_LENGTH ? word : "";
  }

  /** Drops what only mirrors the English part of speech: 黑色的 is 黑色, and 使振奋 is 振奋. */
  private static Gloss withoutGrammar(Gloss gloss, boolean adverb) {
    String word = gloss.chinese;
    double weight = gloss.weight;
    boolean suffix = word.endsWith("的") && !word.equals("目的") && !word.equals("标的");
    if (word.length() > 1 && (suffix || (adverb && word.endsWith("地") && word.length() > 2))) {
      word = word.substring(0, word.length() - 1);
    }
    if (word.length() > 2 && word.startsWith("使") && "用者馆节命".indexOf(word.charAt(1)) < 0) {
      word = word.substring(1);
      weight /= 2;
    }
    return new Gloss(word, weight, false, gloss.technical);
  }
}
