package dev.clir.retrieval.query;

import dev.clir.core.Language;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A query as it was understood: its concepts, and the words that gave none. Immutable. */
public final class WeightedQuery {
  private final String text;
  private final Language language;
  private final List<Concept> concepts;
  private final List<String> untranslated;
  private final List<Concept> exclusions;
  private final List<Note> notes;

  private WeightedQuery(
      String text,
      Language language,
      List<Concept> concepts,
      List<String> untranslated,
      List<Concept> exclusions,
      List<Note> notes) {
    this.text = Objects.requireNonNull(text);
    this.language = Objects.requireNonNull(language);
    this.concepts = List.copyOf(concepts);
    this.untranslated = List.copyOf(untranslated);
    this.exclusions = List.copyOf(exclusions);
    this.notes = List.copyOf(notes);
  }

  /** Returns a query with the given concepts. */
  public static WeightedQuery of(String text, Language language, List<Concept> concepts) {
    return new WeightedQuery(text, language, concepts, List.of(), List.of(), List.of());
  }

  /** Returns the query as it was typed. */
  public String text() {
    return text;
  }

  /** Returns the language that the query was read in, whether given or detected. */
  public Language language() {
    return language;
  }

  /** Returns the concepts. A record's score is the sum of theirs. */
  public List<Concept> concepts() {
    return concepts;
  }

  /** Returns the words for which no English was found. */
  public List<String> untranslated() {
    return untranslated;
  }

  /**
   * Returns what the query rules out. A record that has one of their alternatives is no hit, unless
   * it too says "without" or "no" before it.
   */
  public List<Concept> exclusions() {
    return exclusions;
  }

  /** Returns what was assumed or missed in reading the query. */
  public List<Note> notes() {
    return notes;
  }

  /** Returns this query with other exclusions. */
  public WeightedQuery withExclusions(List<Concept> exclusions) {
    return new WeightedQuery(text, language, concepts, untranslated, exclusions, notes);
  }

  /** Returns this query with other notes. */
  public WeightedQuery withNotes(List<Note> notes) {
    return new WeightedQuery(text, language, concepts, untranslated, exclusions, notes);
  }

  /** Returns this query with other concepts. */
  public WeightedQuery withConcepts(List<Concept> concepts) {
    return new WeightedQuery(text, language, concepts, untranslated, exclusions, notes);
  }

  /** Returns this query with other untranslated words. */
  public WeightedQuery withUntranslated(List<String> untranslated) {
    return new WeightedQuery(text, language, concepts, untranslated, exclusions, notes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WeightedQuery that
        && text.equals(that.text)
        && language == that.language
        && concepts.equals(that.concepts)
        && untranslated.equals(that.untranslated)
        && exclusions.equals(that.exclusions)
        && notes.equals(that.notes);
  }

  @Override
  public int hashCode() {
    return Objects.hash(text, language, concepts, untranslated, exclusions, notes);
  }

  @Override
  public String toString() {
    return text
        + " ("
        + language.code()
        + ") "
        + concepts
        + (exclusions.isEmpty() ? "" : " without " + exclusions);
  }
}
