package dev.clir.retrieval;

import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.query.DateRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Conditions that every hit must meet, written in English as the records are. Immutable. */
public final class Filter {
  private static final Filter NONE = new Filter("", "", null);

  private final String author;
  private final String location;
  private final @Nullable DateRange dates;

  private Filter(String author, String location, @Nullable DateRange dates) {
    this.author = author.strip();
    this.location = location.strip();
    this.dates = dates;
  }

  /** Returns the filter that lets every record through. */
  public static Filter none() {
    return NONE;
  }

  /** Returns this filter, requiring all these words, in any order, in the author field. */
  public Filter withAuthor(String words) {
    return new Filter(words, location, dates);
  }

  /** Returns this filter, requiring all these words, in any order, in the location field. */
  public Filter withLocation(String words) {
    return new Filter(author, words, dates);
  }

  /** Returns this filter, requiring a date that overlaps the range. Undated records fail it. */
  public Filter withDates(DateRange dates) {
    return new Filter(author, location, Objects.requireNonNull(dates));
  }

  /** Returns the words required of the author; empty for none. */
  public String author() {
    return author;
  }

  /** Returns the words required of the location; empty for none. */
  public String location() {
    return location;
  }

  /** Returns the dates required. */
  public Optional<DateRange> dates() {
    return Optional.ofNullable(dates);
  }

  /** Returns the features that a record must have to pass. */
  List<Feature> features(EnglishAnalysis english) {
    List<Feature> required = new ArrayList<>();
    if (!author.isEmpty()) {
      required.add(new Feature.AllOf(Field.AUTHOR, english.terms(author)));
    }
    if (!location.isEmpty()) {
      required.add(new Feature.AllOf(Field.LOCATION, english.terms(location)));
    }
    if (dates != null) {
      required.add(new Feature.Dated(dates, false));
    }
    return required;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Filter that
        && author.equals(that.author)
        && location.equals(that.location)
        && Objects.equals(dates, that.dates);
  }

  @Override
  public int hashCode() {
    return Objects.hash(author, location, dates);
  }

  @Override
  public String toString() {
    return "Filter[author=" + author + ", location=" + location + ", dates=" + dates + "]";
  }
}
