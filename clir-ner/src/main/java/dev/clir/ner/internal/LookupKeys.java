package dev.clir.ner.internal;

/** Normalises text to the form in which the rules and tables look words up. */
public final class LookupKeys {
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
}
