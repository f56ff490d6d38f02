package dev.clir.translit.internal;

import java.text.Normalizer;
import java.util.List;

/** Reduces an English name to the letters a to z, which is all that matching looks at. */
public final class EnglishLetters {
  /** Letters that Unicode does not decompose, and what English writes for them. */
  private static final String SPECIAL = "ßæœøłđðþı";

  private static final List<String> PLAIN =
      List.of("ss", "ae", "oe", "o", "l", "d", "d", "th", "i");

  private EnglishLetters() {}

  /** Returns "oneill" for "O'Neill" and "durer" for "Dürer"; empty if it has no Latin letter. */
  public static String of(String name) {
    int plain = 0;
    while (plain < name.length() && name.charAt(plain) >= 'a' && name.charAt(plain) <= 'z') {
      plain++;
    }
    if (plain == name.length()) {
      return name;
    }
    StringBuilder letters = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c < 0x80) {
        append(c, letters);
      } else {
        String parts = Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKD);
        for (int j = 0; j < parts.length(); j++) {
          append(parts.charAt(j), letters);
        }
      }
    }
    return letters.toString();
  }

  private static void append(char c, StringBuilder letters) {
    char lower = Character.toLowerCase(c);
    if (lower >= 'a' && lower <= 'z') {
      letters.append(lower);
    } else if (SPECIAL.indexOf(lower) >= 0) {
      letters.append(PLAIN.get(SPECIAL.indexOf(lower)));
    }
  }
}
