package dev.clir.retrieval.internal.readings;

import dev.clir.retrieval.backend.EnglishAnalysis;
import java.util.List;

/**
 * A word normalised for the regular differences between European spellings: "estación", "Station"
 * and "stations" all become {@code stacion}.
 *
 * @param letters a bit for each letter in the key
 */
record CognateKey(String key, int letters) {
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

  static final int VOWELS = bit('a') | bit('e') | bit('i') | bit('o') | bit('u');
  private static final int MIN_STEM = 3;

  static CognateKey of(String word) {
    String key = sounds(withoutEnding(EnglishAnalysis.plain(word)));
    int letters = 0;
    for (int i = 0; i < key.length(); i++) {
      letters |= bit(key.charAt(i));
    }
    return new CognateKey(key, letters);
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

  static int bit(char letter) {
    return 1 << (letter & 31);
  }

  static boolean isVowel(char c) {
    return c >= 'a' && c <= 'z' && (VOWELS & bit(c)) != 0;
  }
}
