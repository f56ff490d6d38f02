package dev.clir.retrieval.backend;

import dev.clir.retrieval.query.DateRange;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that occurs in a record some number of times: a phrase, a set of terms, a date or an
 * id.
 */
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

  /** Every one of the terms, anywhere in the field; it occurs once or not at all. */
  record AllOf(Field field, List<String> terms) implements Feature {}

  /** A date that lies wholly within the range, or else one that merely overlaps it. */
  record Dated(DateRange range, boolean wholly) implements Feature {
    /** Returns a month as an index stores it. */
    public static int ordinal(YearMonth month) {
      return 12 * month.getYear() + month.getMonthValue() - 1;
    }

    boolean matches(DateRange dates) {
      return wholly ? range.contains(dates) : range.overlaps(dates);
    }
  }

  /** A record's id. */
  record Id(String id) implements Feature {}

  /**
   * The absence of a phrase, for a filter.
   *
   * @param denials phrases that mention it only to deny it ("without a hat"), and so let a record
   *     pass
   */
  record Lacks(Phrase phrase, List<Phrase> denials) implements Feature {}

  /** Returns a name in a field, where its parts may come in any order ("Turner, William"). */
  static Feature inField(Field field, List<String> terms) {
    return terms.size() == 1 ? new Phrase(field, terms) : new AllOf(field, terms);
  }

  /** Returns an upper estimate of the memory that this feature takes, for a cache. */
  default long bytes() {
    if (this instanceof Lacks lacks) {
      return 2L * (1 + lacks.denials.size()) * lacks.phrase.bytes();
    }
    List<String> terms =
        this instanceof Phrase phrase
            ? phrase.terms
            : this instanceof AllOf all
                ? all.terms
                : this instanceof Id record ? List.of(record.id) : List.of();
    long bytes = 96;
    for (String term : terms) {
      bytes += BoundedCache.bytes(term);
    }
    return bytes;
  }
}
