package dev.clir.segment;

import dev.clir.core.Language;
import java.util.List;

/** How people type words when their keyboard lacks the letters. All text is in lower case. */
final class Spellings {
  private static final String ACCENTED = "áéíóúàèìòùäöüñ";
  private static final String PLAIN = "aeiouaeiouaoun";

  private Spellings() {}

  /** Returns the ways to type a word without its accents, which may equal the word. */
  static List<String> typed(String word, Language language) {
    return switch (language) {
      case SPANISH -> List.of(withoutAccents(word));
      case GERMAN -> List.of(withDigraphs(word), withoutAccents(word).replace("ß", "ss"));
      default -> List.of();
    };
  }

  static String withoutAccents(String word) {
    char[] letters = word.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      int accent = letters[i] < 0x80 ? -1 : ACCENTED.indexOf(letters[i]);
      if (accent >= 0) {
        letters[i] = PLAIN.charAt(accent);
      }
    }
    return new String(letters);
  }

  static String withDigraphs(String word) {
    return word.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue").replace("ß", "ss");
  }
}
