package dev.clir.segment;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A word or punctuation mark, and where it stands in the text. Immutable. */
public final class Token {
  private final String text;
  private final int start;
  private final List<String> baseForms;
  private final PartOfSpeech partOfSpeech;

  private Token(String text, int start, List<String> baseForms, PartOfSpeech partOfSpeech) {
    this.text = text;
    this.start = start;
    this.baseForms = baseForms;
    this.partOfSpeech = partOfSpeech;
  }

  /**
   * Returns a token.
   *
   * @param text the token as written
   * @param start where it starts in the original text
   * @throws IllegalArgumentException if the text or the base forms are empty, or start is negative
   */
  public static Token of(
      String text, int start, List<String> baseForms, PartOfSpeech partOfSpeech) {
    if (text.isEmpty() || start < 0 || baseForms.isEmpty()) {
      throw new IllegalArgumentException(
          "a token needs text, an offset and a base form: '" + text + "' at " + start);
    }
    return new Token(text, start, List.copyOf(baseForms), Objects.requireNonNull(partOfSpeech));
  }

  /** Returns the token as written: {@code source.substring(start(), end())}. */
  public String text() {
    return text;
  }

  /** Returns where the token starts in the original text, in UTF-16 units. */
  public int start() {
    return start;
  }

  /** Returns where the token ends, exclusive. */
  public int end() {
    return start + text.length();
  }

  /**
   * Returns the forms under which a dictionary may list the word, likeliest first; never empty. In
   * Chinese this is the folded text; in other languages the forms are folded and in lower case.
   * Forms made by rule need not be real words: keep those that your dictionary knows.
   */
  public List<String> baseForms() {
    return baseForms;
  }

  /** Returns the word class. Every engine marks punctuation and numbers. */
  public PartOfSpeech partOfSpeech() {
    return partOfSpeech;
  }

  /** Returns whether this is a word or number, and not punctuation or a symbol. */
  public boolean isWord() {
    return partOfSpeech != PartOfSpeech.PUNCTUATION;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Token that
        && start == that.start
        && text.equals(that.text)
        && baseForms.equals(that.baseForms)
        && partOfSpeech == that.partOfSpeech;
  }

  @Override
  public int hashCode() {
    return Objects.hash(text, start, baseForms, partOfSpeech);
  }

  @Override
  public String toString() {
    return text + "[" + start + "," + end() + ")";
  }
}
