package dev.clir.retrieval.backend;

import dev.clir.retrieval.Filter;
import dev.clir.retrieval.query.DateRange;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that a record can hold some number of times. */
public sealed interface Feature {
  /** One or more terms, next to each other and in order once stop words are left out. */
  record Phrase(Field field, List<String> terms) implements Feature {
    public static Phrase term(Field field, String term) {
      return new Phrase(field, List.of(term));
    }

    // A query looks up thousands of these, and a list compares and hashes through an iterator.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Phrase that
          && field == that.field
          && ((terms.size() == 1 && that.terms.size() == 1)
              ? terms.get(0).equals(that.terms.get(0))
              : terms.equals(that.terms));
    }

    @Override
    public int hashCode() {
      return 31 * (terms.size() == 1 ? terms.get(0).hashCode() : terms.hashCode())
          + field.key().hashCode();
    }
  }

  /** Every one of the terms, anywhere in the field; held once or not at all. */
  record AllOf(Field field, List<String> terms) implements Feature {}

  /** A date that lies wholly within the range, or else one that merely overlaps it. */
  record Dated(DateRange range, boolean wholly) implements Feature {}

  /** Returns a name in a field, where its parts may come in any order ("Turner, William"). */
  static Feature inField(Field field, List<String> terms) {
    return terms.size() == 1 ? new Phrase(field, terms) : new AllOf(field, terms);
  }

  /** Returns the features that a record must all hold to pass a filter. */
  static List<Feature> required(Filter filter, EnglishAnalysis english) {
    List<Feature> required = new ArrayList<>();
    if (!filter.author().isEmpty()) {
      required.add(new AllOf(Field.AUTHOR, english.terms(filter.author())));
    }
    if (!filter.location().isEmpty()) {
      required.add(new AllOf(Field.LOCATION, english.terms(filter.location())));
    }
    filter.dates().ifPresent(range -> required.add(new Dated(range, false)));
    return required;
  }
}
