package dev.clir.ner.internal;

/** The spelling under which words are looked up. */
public final class LookupKeys {
  /** The marks that go between the parts of a foreign name in Chinese and Japanese. */
  public static final String NAME_DOTS = "·‧•・.∙⋅";

  private static final String ACCENTED = "áàâäãéèêëíìîïóòôöõúùûüñç’–—−‐‑〜";
  private static final String PLAIN = "aaaaaeeeeiiiiooooouuuunc'-----~";

  private LookupKeys() {}

  /** Returns text of the same length in lower case, without accents and with plain dashes. */
  public static String of(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = Character.toLowerCase(chars[i]);
      int accented = c < 0x80 || isHan(c) ? -1 : ACCENTED.indexOf(c);
      chars[i] = accented < 0 ? c : PLAIN.charAt(accented);
    }
    return new String(chars);
  }

  /** Returns whether this is a Chinese character of the Basic Multilingual Plane. */
  public static boolean isHan(char c) {
    return c >= 0x3400 && c <= 0x9FFF;
  }

  /** Returns whether this is a katakana letter or the mark that lengthens one. */
  public static boolean isKatakana(char c) {
    return (c >= 'ァ' && c <= 'ヺ') || c == 'ー';
  }

  /** Returns whether this is one of {@link #NAME_DOTS}. */
  public static boolean isNameDot(char c) {
    return NAME_DOTS.indexOf(c) >= 0;
  }
}
