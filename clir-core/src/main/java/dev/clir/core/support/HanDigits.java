package dev.clir.core.support;

/** The characters that Chinese and Japanese write numbers with, in their Simplified forms. */
public final class HanDigits {
  /** The everyday digits, each at the index of its value. */
  public static final String DIGITS = "〇一二三四五六七八九";

  /** The digits of cheques and documents, each at the index of its value. */
  public static final String FORMAL_DIGITS = "零壹贰叁肆伍陆柒捌玖";

  /** Ten, a hundred and a thousand. */
  public static final String SMALL_POWERS = "十百千";

  /** Every character of a numeral in everyday text. */
  public static final String NUMERALS = DIGITS + SMALL_POWERS + "零两廿卅万亿";

  private HanDigits() {}
}
