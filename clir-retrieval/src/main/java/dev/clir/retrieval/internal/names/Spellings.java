package dev.clir.retrieval.internal.names;

import static dev.clir.retrieval.internal.pipeline.Reading.WORD_COST;

import dev.clir.core.Language;
import dev.clir.retrieval.internal.pipeline.Analysis;
import dev.clir.retrieval.internal.pipeline.Reading;
import dev.clir.translit.NameModel;
import java.util.Arrays;

/** Which spans of a query could spell a foreign word, and what it costs to read them so. */
final class Spellings {
  // A Chinese name costs this, plus so much for each character, less a share of the log odds that
  // its characters are a name's. The dictionary reads any character, at about a word's cost.
  private static final double CHINESE_COST = 6;
  private static final double CHINESE_CHARACTER_COST = 1;
  private static final double CHARACTER_EVIDENCE = 0.8;

  /** The share for a character that names avoid, or a name would swallow the words around it. */
  private static final double CONTRARY_EVIDENCE = 1.3;

  /** The least log odds a character for a span to be taken for a name with no match to show. */
  private static final double PLAINLY_FOREIGN = 1;

  /** What a dot beside a span says for its being a name. */
  private static final double DOT_EVIDENCE = 3;

  private static final double KATAKANA_COST = 3.5;

  /** The extra cost of each end that lies within a run of katakana. */
  private static final double KATAKANA_CUT_COST = 3.5;

  /** The least log odds for a character to be a name by itself, as in 泰橋. */
  private static final double LONE_CHARACTER = 1;

  private final String text;
  private final boolean chinese;

  /** For each character, its log odds of being in a name; negative infinity if it cannot be. */
  private final double[] logOdds;

  Spellings(Analysis analysis) {
    text = analysis.text();
    chinese = analysis.language() == Language.CHINESE;
    logOdds = new double[text.length()];
    Arrays.fill(logOdds, Double.NEGATIVE_INFINITY);
    for (int i = 0; i < logOdds.length; i++) {
      char c = text.charAt(i);
      if (chinese && Character.isIdeographic(c)) {
        logOdds[i] = NameModel.shipped(Language.CHINESE).nameLogOdds(String.valueOf(c));
      } else if (!chinese && ((c >= 'ァ' && c <= 'ヺ') || c == 'ー')) {
        logOdds[i] = 0;
      }
    }
  }

  /** Returns whether a character parts a name, as in 米歇爾·奧巴馬. */
  static boolean isDot(char c) {
    return "·‧•・.=゠-".indexOf(c) >= 0;
  }

  /** Returns the longest spelling that is considered, in characters. */
  int longest() {
    return chinese ? 10 : 24;
  }

  /** Returns whether there is a character at an offset, and foreign words are written with such. */
  boolean isSound(int at) {
    return at >= 0 && at < logOdds.length && logOdds[at] != Double.NEGATIVE_INFINITY;
  }

  /** Returns whether a span of sounds has the shape of a word. */
  boolean isWord(int start, int end) {
    if (!chinese) {
      return end - start > 1
          && "ーッンァィゥェォャュョ".indexOf(text.charAt(start)) < 0
          && !(isSound(end) && "ーァィゥェォャュョ".indexOf(text.charAt(end)) >= 0);
    }
    return end - start > 1
        || isDotted(start, end)
        || (logOdds[start] > LONE_CHARACTER && Keywords.startsAt(text, end));
  }

  /** Returns whether a span could be two words that meet at an offset: 范|戴克, ニュー|ヨーク. */
  boolean mayCut(int start, int cut, int end) {
    return chinese ? end - cut > 1 : isWord(start, cut) && isWord(cut, end);
  }

  /** Returns the cost of a span as a foreign word that nothing in the collection sounds like. */
  double cost(int start, int end) {
    if (!chinese) {
      int cuts =
          (isSound(start - 1) && !Keywords.endsAt(text, start) ? 1 : 0)
              + (isSound(end) && !Keywords.startsAt(text, end) ? 1 : 0);
      return WORD_COST + KATAKANA_COST + KATAKANA_CUT_COST * cuts;
    }
    double cost = CHINESE_COST - (isDotted(start, end) ? DOT_EVIDENCE : 0);
    for (int i = start; i < end; i++) {
      double evidence = logOdds[i] > 0 ? CHARACTER_EVIDENCE : CONTRARY_EVIDENCE;
      cost += CHINESE_CHARACTER_COST - evidence * logOdds[i];
    }
    return cost;
  }

  /** Returns whether a span's characters are enough to say that it is a foreign word. */
  boolean isPlainlyForeign(int start, int end) {
    return !chinese || Arrays.stream(logOdds, start, end).sum() >= PLAINLY_FOREIGN * (end - start);
  }

  /** Returns whether a reading's span is all sounds, and more than one. */
  boolean covers(Reading reading) {
    for (int i = reading.start(); i < reading.end(); i++) {
      if (!isSound(i)) {
        return false;
      }
    }
    return reading.end() - reading.start() > 1;
  }

  private boolean isDotted(int start, int end) {
    return (isSound(start - 2) && isDot(text.charAt(start - 1)))
        || (isSound(end + 1) && isDot(text.charAt(end)));
  }
}
