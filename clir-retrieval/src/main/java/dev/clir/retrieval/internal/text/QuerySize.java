package dev.clir.retrieval.internal.text;

import dev.clir.core.support.Scripts;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameters;
import java.util.regex.Pattern;

/**
 * Tells a few keywords from a sentence. Keywords name a thing, so they are matched against whole
 * tags and titles, and each is worth the time to forgive its typing. A sentence describes a
 * picture, and its other words make up for one that is misread.
 */
public final class QuerySize {
  // How much of a content word a character is, on average.
  private static final double IDEOGRAPH = 0.4;
  private static final double KANA = 0.17;

  /** Most shorter words in Latin letters are function words, and count for half. */
  private static final int CONTENT_LENGTH = 4;

  /** No longer text is short, however few words it has. This bounds the work on keywords. */
  private static final int MAX_LENGTH = 200;

  /** A full stop, or the ending of a Japanese verb that says what is going on. */
  private static final Pattern SENTENCE_END =
      Pattern.compile("(?:[。?？]|\\p{Ll}{3}\\.|[てで]い?る|ます|です)\\s*$");

  private QuerySize() {}

  /** Returns whether a text has few content words, and is no brief sentence either. */
  public static boolean isShort(String text, Parameters params) {
    if (text.length() > MAX_LENGTH) {
      return false;
    }
    double words = words(text);
    int limit = params.get(Limit.SHORT_QUERY);
    return words <= limit && (2 * words <= limit || !endsAsSentence(text));
  }

  /** Returns whether a text ends as only a sentence does, and no keywords or title. */
  public static boolean endsAsSentence(String text) {
    return SENTENCE_END.matcher(text).find();
  }

  /** Returns whether a text is no longer than a short query and one more word. */
  public static boolean isNearlyShort(String text, Parameters params) {
    return text.length() <= MAX_LENGTH && words(text) <= 1 + params.get(Limit.SHORT_QUERY);
  }

  /** Estimates the number of content words without segmenting, and so in any language. */
  public static double words(String text) {
    double words = 0;
    int run = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean kana = Scripts.isKatakana(c) || Scripts.isHiraganaLetter(c);
      if (kana || (c >= 0x3000 && Character.isIdeographic(c))) {
        words += kana ? KANA : IDEOGRAPH;
        run = 0;
      } else {
        run = Character.isLetterOrDigit(c) ? run + 1 : 0;
        words += run == 1 || run == CONTENT_LENGTH ? 0.5 : 0;
      }
    }
    return words;
  }
}
