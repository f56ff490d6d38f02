package dev.clir.ibm1.internal.corpus;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A language tag in lower case, such as {@code de-at}.
 *
 * @param language the two-letter code if there is one, however the tag gave it
 * @param subtags the script, region and so on
 */
record LanguageTag(String language, List<String> subtags) {
  /** How well a tag suits the one that is wanted, worst first. */
  enum Match {
    NONE,
    /** It says less, as {@code de} does for {@code de-AT}. */
    BROADER,
    /** It says as much or more, as {@code zh-Hant-TW} does for {@code zh-TW}. */
    FULL
  }

  /** ISO 639-2's bibliographic codes, which the JDK lacks, and ISO 639-3's code for Mandarin. */
  private static final String OTHER_CODES =
      "alb=sq arm=hy baq=eu bur=my chi=zh cze=cs dut=nl fre=fr geo=ka ger=de gre=el ice=is mac=mk"
          + " mao=mi may=ms per=fa rum=ro slo=sk tib=bo wel=cy cmn=zh";

  private static final Map<String, String> TWO_LETTER_CODES = twoLetterCodes();

  private static Map<String, String> twoLetterCodes() {
    Map<String, String> codes = new HashMap<>();
    for (String code : Locale.getISOLanguages()) {
      Locale locale = Locale.forLanguageTag(code);
      codes.put(locale.getISO3Language(), locale.getLanguage());
    }
    for (String pair : OTHER_CODES.split(" ", -1)) {
      codes.put(pair.substring(0, 3), pair.substring(4));
    }
    return Map.copyOf(codes);
  }

  /** Parses a tag in any case, with hyphens or underscores. */
  static LanguageTag parse(String tag) {
    List<String> parts = List.of(tag.strip().toLowerCase(Locale.ROOT).split("[-_]", -1));
    return new LanguageTag(
        TWO_LETTER_CODES.getOrDefault(parts.get(0), parts.get(0)), parts.subList(1, parts.size()));
  }

  Match match(LanguageTag wanted) {
    if (!language.equals(wanted.language)) {
      return Match.NONE;
    }
    if (subtags.containsAll(wanted.subtags)) {
      return Match.FULL;
    }
    return wanted.subtags.containsAll(subtags) ? Match.BROADER : Match.NONE;
  }

  @Override
  public String toString() {
    return subtags.isEmpty() ? language : language + "-" + String.join("-", subtags);
  }
}
