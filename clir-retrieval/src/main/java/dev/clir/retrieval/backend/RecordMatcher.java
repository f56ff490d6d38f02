package dev.clir.retrieval.backend;

import dev.clir.retrieval.backend.AnalyzedCaption.Passage;
import dev.clir.retrieval.query.DateRange;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.util.SmallFloat;

/**
 * Matches and scores one record from its own text, with the result that the embedded index would
 * give. It needs no index, so it explains the hits of every back end. Not thread-safe.
 */
public final class RecordMatcher {
  /** Receives the positions at which a clause's members occur. */
  public interface Listener {
    /** Takes the range of a passage's text in which a member occurs. */
    default void words(Clause.Member member, Passage passage, int start, int end) {}

    /** Called when the record's date matches. */
    default void date() {}

    /** Called when the record's id matches. */
    default void id() {}
  }

  private static final Listener NONE = new Listener() {};

  private final AnalyzedCaption record;
  private final int length;

  /** The record's terms, which rule out most members at once. */
  private final Set<String> terms = new HashSet<>();

  /** The headings of each field that has been asked about, by their terms. */
  private final Map<Field, Map<String, Placed>> headings = new EnumMap<>(Field.class);

  private record Placed(Passage passage, Heading heading) {}

  /** Prepares to match a record. */
  public RecordMatcher(AnalyzedCaption record) {
    this.record = record;
    // An index keeps a record's length in one byte.
    length = SmallFloat.byte4ToInt(SmallFloat.intToByte4(record.length()));
    record.words().forEach(word -> terms.add(word.term()));
  }

  /** Returns whether the record has every one of the features. */
  public boolean hasAll(List<Feature> features) {
    return features.stream().allMatch(this::has);
  }

  private boolean has(Feature feature) {
    return find(feature, NONE);
  }

  /** Reports each occurrence of a feature, and returns whether there is any. */
  public boolean find(Feature feature, Listener listener) {
    return count(new Clause.Member(feature, 1, Clause.Member.NO_ALTERNATIVE), listener) > 0;
  }

  /** Returns the sum of the clauses' scores. */
  public float score(List<Clause> clauses) {
    double score = 0;
    for (Clause clause : clauses) {
      score += score(clause, NONE);
    }
    return (float) score;
  }

  /** Returns a clause's score, and reports each occurrence of its members. */
  public double score(Clause clause, Listener listener) {
    double frequency = 0;
    for (Clause.Member member : clause.members()) {
      frequency += member.weight() * count(member, listener);
    }
    return frequency > 0 ? clause.scoring().score(frequency, length) : 0;
  }

  private int count(Clause.Member member, Listener listener) {
    if (member.feature() instanceof Feature.Phrase phrase) {
      if (phrase.field().holdsHeadings()) {
        return countHeading(phrase, member, listener);
      }
      boolean possible = phrase.field() == Field.WORDS || terms.containsAll(phrase.terms());
      int count = possible ? count(phrase, member, listener) : 0;
      return phrase.field().countsOccurrences() ? count : Math.min(1, count);
    }
    if (member.feature() instanceof Feature.Lacks lacks) {
      return !has(lacks.phrase()) || lacks.denials().stream().anyMatch(this::has) ? 1 : 0;
    }
    if (member.feature() instanceof Feature.Id id) {
      if (!id.id().equals(record.caption().id())) {
        return 0;
      }
      listener.id();
      return 1;
    }
    if (member.feature() instanceof Feature.AllOf all) {
      return all.terms().isEmpty() ? 0 : count(all, member, listener);
    }
    DateRange dates = record.dates();
    if (dates == null || !((Feature.Dated) member.feature()).matches(dates)) {
      return 0;
    }
    listener.date();
    return 1;
  }

  private int count(Feature.Phrase phrase, Clause.Member member, Listener listener) {
    int count = 0;
    int size = phrase.terms().size();
    for (Passage passage : record.passages()) {
      List<AnalyzedWord> words = passage.isIn(phrase.field()) ? passage.words() : List.of();
      for (int at = 0; at + size <= words.size(); at++) {
        int same = 0;
        while (same < size
            && words.get(at + same).termIn(phrase.field()).equals(phrase.terms().get(same))) {
          same++;
        }
        if (same == size) {
          listener.words(member, passage, words.get(at).start(), words.get(at + size - 1).end());
          count++;
        }
      }
    }
    return count;
  }

  private int countHeading(Feature.Phrase wanted, Clause.Member member, Listener listener) {
    Placed found =
        headings.computeIfAbsent(wanted.field(), this::findHeadings).get(wanted.terms().get(0));
    if (found == null) {
      return 0;
    }
    listener.words(member, found.passage, found.heading.start(), found.heading.end());
    return 1;
  }

  private Map<String, Placed> findHeadings(Field field) {
    Map<String, Placed> first = new HashMap<>();
    for (Passage passage : record.passages()) {
      for (Heading heading : Heading.of(passage, field)) {
        first.putIfAbsent(heading.term(), new Placed(passage, heading));
      }
    }
    return first;
  }

  private int count(Feature.AllOf all, Clause.Member member, Listener listener) {
    for (Passage passage : record.passages()) {
      if (passage.isIn(all.field())
          && passage.words().stream().map(AnalyzedWord::term).toList().containsAll(all.terms())) {
        for (AnalyzedWord word : passage.words()) {
          if (all.terms().contains(word.term())) {
            listener.words(member, passage, word.start(), word.end());
          }
        }
        return 1;
      }
    }
    return 0;
  }
}
