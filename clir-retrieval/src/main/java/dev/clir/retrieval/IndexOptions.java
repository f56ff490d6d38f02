package dev.clir.retrieval;

import dev.clir.retrieval.backend.CaptionAnalyzer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What an index makes searchable, which is fixed when it is created. Immutable. */
public final class IndexOptions {
  private static final IndexOptions STANDARD = new IndexOptions(false, true);

  private final boolean titlesOnly;
  private final boolean stemming;

  private IndexOptions(boolean titlesOnly, boolean stemming) {
    this.titlesOnly = titlesOnly;
    this.stemming = stemming;
  }

  /** Returns the options that search every field, stemmed. */
  public static IndexOptions standard() {
    return STANDARD;
  }

  /** Returns these options, searching titles alone or not. Records are stored whole either way. */
  public IndexOptions withTitlesOnly(boolean titlesOnly) {
    return new IndexOptions(titlesOnly, stemming);
  }

  /** Returns these options with stemming on or off. */
  public IndexOptions withStemming(boolean stemming) {
    return new IndexOptions(titlesOnly, stemming);
  }

  static IndexOptions of(CaptionAnalyzer analyzer) {
    return new IndexOptions(analyzer.titlesOnly(), analyzer.stemming());
  }

  CaptionAnalyzer analyzer() {
    return new CaptionAnalyzer(titlesOnly, stemming);
  }

  /** Returns whether only titles are searched. */
  public boolean titlesOnly() {
    return titlesOnly;
  }

  /** Returns whether the forms of a word match each other. */
  public boolean stemming() {
    return stemming;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IndexOptions that
        && titlesOnly == that.titlesOnly
        && stemming == that.stemming;
  }

  @Override
  public int hashCode() {
    return Objects.hash(titlesOnly, stemming);
  }

  @Override
  public String toString() {
    return (titlesOnly ? "titles only" : "all fields") + (stemming ? ", stemmed" : ", unstemmed");
  }
}
