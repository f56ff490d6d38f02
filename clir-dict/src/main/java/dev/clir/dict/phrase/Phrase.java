package dev.clir.dict.phrase;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An English noun phrase and, if it was aligned, the foreign one that it translates. Immutable. */
public final class Phrase {
  /**
   * A phrase in one language.
   *
   * @param text its commonest spelling in the corpus
   * @param words the base forms of its two or three content words, in lower case and in order
   * @param count how often it occurs, in any inflection
   */
  public record Side(String text, List<String> words, int count) {
    /** Copies the words. */
    public Side {
      words = List.copyOf(words);
    }
  }

  private final Side english;
  private final @Nullable Side foreign;

  Phrase(Side english, @Nullable Side foreign) {
    this.english = english;
    this.foreign = foreign;
  }

  /** Returns the English phrase. */
  public Side english() {
    return english;
  }

  /** Returns the foreign phrase, unless the lexicon was made from English alone. */
  public Optional<Side> foreign() {
    return Optional.ofNullable(foreign);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Phrase that
        && english.equals(that.english)
        && Objects.equals(foreign, that.foreign);
  }

  @Override
  public int hashCode() {
    return Objects.hash(english, foreign);
  }

  @Override
  public String toString() {
    return foreign == null ? english.text() : foreign.text() + " = " + english.text();
  }
}
