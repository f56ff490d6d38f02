package dev.clir.core.support;

/** Classes of characters in Chinese and Japanese text. */
public final class Scripts {
  /** What to add to a hiragana letter to get its katakana. */
  public static final int KATAKANA_OFFSET = 'ア' - 'あ';

  private Scripts() {}

  /** Returns whether a character is a katakana letter or the long vowel mark. */
  public static boolean isKatakana(int c) {
    return isKatakanaLetter(c) || c == 'ー';
  }

  /** Returns whether a character is a full-width katakana letter, large or small. */
  public static boolean isKatakanaLetter(int c) {
    return c >= 'ァ' && c <= 'ヺ';
  }

  /** Returns whether a character is a hiragana letter, large or small. */
  public static boolean isHiraganaLetter(int c) {
    return c >= 'ぁ' && c <= 'ゖ';
  }

  /** Returns whether a character is a small katakana that changes the vowel before it. */
  public static boolean isSmallVowel(int c) {
    return "ァィゥェォャュョ".indexOf(c) >= 0;
  }

  /** Returns whether a character only ever continues a katakana syllable, so starts no word. */
  public static boolean continuesSyllable(int c) {
    return isSmallVowel(c) || c == 'ー' || c == 'ッ' || c == 'ン';
  }

  /**
   * Returns whether a character is a form of the middle dot, which separates the parts of a foreign
   * name: 米歇爾·奧巴馬. Dictionary keys treat these as one, so the set is part of their format.
   */
  public static boolean isMiddleDot(int c) {
    return c == '·' || c == '‧' || c == '•' || c == '・';
  }

  /** Returns whether a character is a middle dot, or another dot that people type in its place. */
  public static boolean isNameDot(int c) {
    return isMiddleDot(c) || ".．･∙⋅".indexOf(c) >= 0;
  }

  /** Returns whether a character is a name dot, or the hyphen of a double-barrelled name. */
  public static boolean isNameSeparator(int c) {
    return isNameDot(c) || isDoubleHyphen(c) || "-‐–".indexOf(c) >= 0;
  }

  /** Returns whether a character is the hyphen that Japanese writes in names: ジャン゠ポール. */
  public static boolean isDoubleHyphen(int c) {
    return "=＝゠".indexOf(c) >= 0;
  }
}
