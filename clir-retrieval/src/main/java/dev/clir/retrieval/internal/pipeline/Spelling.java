package dev.clir.retrieval.internal.pipeline;

import dev.clir.retrieval.backend.EnglishAnalysis;
import java.util.List;

/**
 * A word with the regular differences between English, Spanish and German spelling taken out:
 * "estación", "Station" and "stations" all come to {@code stacion}.
 *
 * @param letters a bit for each letter in the key
 */
record Spelling(String key, int letters) {
  /** Pairs of an ending and what it is compared as. The first that fits is used. */
  private static final List<String> ENDINGS =
      List.of(
          "dades", "ti", "dad", "ti", "tat", "ti", "ties", "ti", "mente", "li", "ischen", "ic",
          "ischer", "ic", "isches", "ic", "ische", "ic", "isch", "ic", "ical", "ic", "ismus", "ism",
          "ous", "os", "ungen", "", "ung", "", "ing", "", "ando", "", "iendo", "", "ieren", "",
          "iert", "", "ed", "", "ados", "at", "adas", "at", "ado", "at", "ada", "at", "en", "");

  /** Pairs of letters and what they are compared as, anywhere in a word. */
  private static final List<String> SOUNDS =
      List.of(
          "ph", "f", "th", "t", "sch", "sh", "ch", "c", "qu", "c", "k", "c", "z", "c", "y", "i",
          "w", "v", "tio", "cio", "tia", "cia", "mb", "nb", "mm", "nm");

  private static final int VOWELS = bit('a') | bit('e') | bit('i') | bit('o') | bit('u');
  private static final int MIN_STEM = 3;
  private static final double VOWEL_CHANGE = 0.6;
  private static final double VOWEL_GAP = 0.7;

  static Spelling of(String word) {
    String key = sounds(withoutEnding(EnglishAnalysis.plain(word)));
    int letters = 0;
    for (int i = 0; i < key.length(); i++) {
      letters |= bit(key.charAt(i));
    }
    return new Spelling(key, letters);
  }

  /** Returns the first letter of a word's key, quickly. */
  static char initial(String word) {
    String opening = EnglishAnalysis.plain(word.substring(0, Math.min(3, word.length())));
    return isLeadingE(opening)
        ? 's'
        : switch (opening.charAt(0)) {
          case 'p' -> opening.startsWith("ph") ? 'f' : 'p';
          case 'k', 'q', 'z' -> 'c';
          case 'y' -> 'i';
          case 'w' -> 'v';
          default -> opening.charAt(0);
        };
  }

  private static boolean isLeadingE(String word) {
    return word.length() > 2 && word.startsWith("es") && !isVowel(word.charAt(2));
  }

  private static String withoutEnding(String word) {
    for (int i = 0; i < ENDINGS.size(); i += 2) {
      int stem = word.length() - ENDINGS.get(i).length();
      if (stem > MIN_STEM && word.endsWith(ENDINGS.get(i))) {
        return word.substring(0, stem) + ENDINGS.get(i + 1);
      }
    }
    int end = word.length();
    end -= end > MIN_STEM && word.charAt(end - 1) == 's' ? 1 : 0;
    end -= end > MIN_STEM && "aeo".indexOf(word.charAt(end - 1)) >= 0 ? 1 : 0;
    return word.substring(0, end);
  }

  private static String sounds(String word) {
    String text = isLeadingE(word) ? word.substring(1) : word;
    for (int i = 0; i < SOUNDS.size(); i += 2) {
      text = text.replace(SOUNDS.get(i), SOUNDS.get(i + 1));
    }
    StringBuilder single = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      if (i == 0 || text.charAt(i) != text.charAt(i - 1)) {
        single.append(text.charAt(i));
      }
    }
    return single.toString();
  }

  /**
   * Returns 1 less the edit distance over the longer key's length, with vowels cheaper to change
   * than consonants. A result that is surely under {@code least} may be given as 0.
   */
  double similarity(Spelling other, double least) {
    String a = key;
    String b = other.key;
    double longer = Math.max(a.length(), b.length());
    double allowed = (1 - least) * longer + 1e-9;
    if (VOWEL_GAP * Math.abs(a.length() - b.length()) > allowed
        || leastCost(letters & ~other.letters) > allowed
        || leastCost(other.letters & ~letters) > allowed) {
      return 0;
    }
    int width = b.length() + 1;
    double[] cost = new double[(a.length() + 1) * width];
    double lastLowest = 0;
    for (int i = 0, at = 0; i <= a.length(); i++) {
      double lowest = Double.MAX_VALUE;
      for (int j = 0; j < width; j++, at++) {
        double best =
            i > 0 ? cost[at - width] + gap(a.charAt(i - 1)) : j > 0 ? Double.MAX_VALUE : 0;
        best = j > 0 ? Math.min(best, cost[at - 1] + gap(b.charAt(j - 1))) : best;
        if (i > 0 && j > 0) {
          best = Math.min(best, cost[at - width - 1] + change(a.charAt(i - 1), b.charAt(j - 1)));
        }
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          best = Math.min(best, cost[at - 2 * width - 2] + VOWEL_GAP);
        }
        cost[at] = best;
        lowest = Math.min(lowest, best);
      }
      // Every path goes through this row, or leaps it by swapping two letters.
      if (Math.min(lowest, lastLowest + VOWEL_GAP) > allowed) {
        return 0;
      }
      lastLowest = lowest;
    }
    return 1 - cost[cost.length - 1] / longer;
  }

  /** Each letter that the other key lacks takes an edit of its own. */
  private static double leastCost(int letters) {
    return Integer.bitCount(letters & ~(VOWELS | bit('h')))
        + VOWEL_CHANGE * Integer.bitCount(letters & (VOWELS | bit('h')));
  }

  private static int bit(char letter) {
    return 1 << (letter & 31);
  }

  private static double gap(char c) {
    return isVowel(c) || c == 'h' ? VOWEL_GAP : 1;
  }

  private static double change(char a, char b) {
    return a == b ? 0 : isVowel(a) && isVowel(b) ? VOWEL_CHANGE : 1;
  }

  private static boolean isVowel(char c) {
    return c >= 'a' && c <= 'z' && (VOWELS & bit(c)) != 0;
  }
}
