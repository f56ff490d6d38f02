package dev.clir.ner.internal.capitals;

import dev.clir.core.FoldedText;
import dev.clir.ner.internal.rules.Role;
import dev.clir.ner.internal.rules.RuleScanner;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A word of a text, with its capitalisation and its position in the sentence. Offsets are in folded
 * text.
 *
 * @param allCaps whether it has several letters, and the first two are capitals
 * @param isInitial whether it is one capital and a full stop
 * @param adjoins whether only spaces, or an abbreviation's full stop, separate it from the previous
 *     word
 * @param inDate whether it is inside a date
 */
record CasedWord(
    String key,
    int start,
    int end,
    boolean capitalised,
    boolean allCaps,
    boolean isInitial,
    boolean opensSentence,
    boolean adjoins,
    boolean inDate) {

  static List<CasedWord> split(FoldedText folded, RuleScanner in, BitSet dates) {
    String text = folded.text();
    List<CasedWord> words = new ArrayList<>();
    boolean opens = true;
    boolean adjoins = false;

    for (int start = 0, end; start < text.length(); start = end) {
      char c = text.charAt(start);
      end = start + 1;
      if (!RuleScanner.isAlphabetic(in.charAt(start))) {
        opens = ".!?¿¡\n".indexOf(c) >= 0 || (opens && !Character.isLetterOrDigit(c));
        adjoins &= c == ' ';
        continue;
      }
      end = end(in, start);
      String key = in.text.substring(start, end);
      boolean capital = Character.isUpperCase(c);
      boolean stop = in.charAt(end) == '.';
      boolean initial = capital && stop && key.length() == 1;
      words.add(
          new CasedWord(
              key,
              start,
              end,
              capital,
              capital && key.length() > 1 && Character.isUpperCase(text.charAt(start + 1)),
              initial,
              opens,
              adjoins,
              dates.get(folded.originalStart(start))));
      opens = false;
      adjoins = true;
      if (initial || (stop && in.ruleWords.is(Role.ABBREVIATION, key))) {
        end++;
      } else if (in.text.startsWith("'s", end)) {
        end += 2;
        adjoins =
            words.size() > 1 && words.get(words.size() - 2).key.equals("st"); // St Paul's Church
      }
    }
    return words;
  }

  /** Returns whether there are several words, all in capitals or all without. */
  static boolean areInOneCase(List<CasedWord> words) {
    boolean lower = true;
    boolean upper = words.size() > 2;
    for (CasedWord word : words) {
      lower &= !word.capitalised;
      upper &= word.allCaps || (word.capitalised && word.key.length() == 1);
    }
    return lower || upper;
  }

  /** A word continues over a hyphen or apostrophe (O'Brien), but stops before a possessive. */
  private static int end(RuleScanner in, int start) {
    int end = start;
    while (true) {
      while (RuleScanner.isAlphabetic(in.charAt(end)) || RuleScanner.isDigit(in.charAt(end))) {
        end++;
      }
      char mark = in.charAt(end);
      boolean goesOn =
          RuleScanner.isAlphabetic(in.charAt(end + 1))
              && (mark == '-'
                  || (mark == '\''
                      && RuleScanner.isAlphabetic(in.charAt(end + 2))
                      && end - start <= 2));
      if (!goesOn) {
        return end;
      }
      end++;
    }
  }
}
