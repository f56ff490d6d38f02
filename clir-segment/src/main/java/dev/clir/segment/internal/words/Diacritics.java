package dev.clir.segment.internal.words;

/**
 * Adds and removes accents and umlauts, which people omit when their keyboard lacks them. All text
 * is in lower case.
 */
public final class Diacritics {
  private Diacritics() {}

  /** Returns a word without accents, umlauts and the tilde. */
  public static String withoutAccents(String word) {
    return replace(word, "áéíóúàèìòùäöüñ", "aeiouaeiouaoun");
  }

  /** Returns a Spanish word without its acute accents; ñ stays. */
  public static String withoutStress(String word) {
    return replace(word, "áéíóú", "aeiou");
  }

  private static String replace(String word, String accented, String plain) {
    char[] letters = word.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      int accent = letters[i] < 0x80 ? -1 : accented.indexOf(letters[i]);
      if (accent >= 0) {
        letters[i] = plain.charAt(accent);
      }
    }
    return new String(letters);
  }

  /** Returns a German word with ae, oe and ue read as umlauts, except in aue, eue and que. */
  public static String withUmlauts(String word) {
    StringBuilder out = new StringBuilder(word.length());
    for (int i = 0; i < word.length(); i++) {
      int vowel = word.startsWith("e", i + 1) ? "aou".indexOf(word.charAt(i)) : -1;
      if (vowel < 0 || (vowel == 2 && i > 0 && "aeq".indexOf(word.charAt(i - 1)) >= 0)) {
        out.append(word.charAt(i));
      } else {
        out.append("äöü".charAt(vowel));
        i++;
      }
    }
    return out.toString();
  }

  /** Returns a German stem without the umlaut that inflection may have given its last syllables. */
  public static String withoutLastUmlaut(String stem) {
    for (int i = stem.length() - 1; i >= Math.max(0, stem.length() - 6); i--) {
      int umlaut = "äöü".indexOf(stem.charAt(i));
      if (umlaut >= 0) {
        return stem.substring(0, i) + "aou".charAt(umlaut) + stem.substring(i + 1);
      }
    }
    return stem;
  }

  /** Returns a German word with ae, oe, ue and ss for its umlauts and ß. */
  public static String withDigraphs(String word) {
    return word.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue").replace("ß", "ss");
  }
}
