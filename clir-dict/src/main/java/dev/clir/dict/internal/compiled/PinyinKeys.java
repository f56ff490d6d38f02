package dev.clir.dict.internal.compiled;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The keys of the readings that are installed with CC-CEDICT. That file is a compiled dictionary
 * which runs both ways: a word in Han characters gives its pinyin, and pinyin gives its words.
 */
public final class PinyinKeys {
  private static final Pattern UMLAUT = Pattern.compile("u[:\\u0308]");
  private static final Pattern TONES_AND_GAPS = Pattern.compile("[\\p{M}\\s1-5'’·,-]");

  private PinyinKeys() {}

  /** Returns pinyin as lower-case letters, with v for ü; or nothing, if it has other characters. */
  public static String of(String pinyin) {
    String plain = Normalizer.normalize(pinyin, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    String key = TONES_AND_GAPS.matcher(UMLAUT.matcher(plain).replaceAll("v")).replaceAll("");
    return key.chars().allMatch(c -> c >= 'a' && c <= 'z') ? key : "";
  }

  /** Returns whether a word is Han characters alone. */
  public static boolean isHan(String word) {
    return !word.isEmpty()
        && word.codePoints()
            .allMatch(c -> Character.UnicodeScript.of(c) == Character.UnicodeScript.HAN);
  }
}
