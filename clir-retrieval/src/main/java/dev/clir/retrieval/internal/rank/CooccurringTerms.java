package dev.clir.retrieval.internal.rank;

import dev.clir.retrieval.backend.AnalyzedWord;
import dev.clir.retrieval.backend.BoundedCache;
import dev.clir.retrieval.backend.Clause.Member;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The terms that co-occur with a word: the default association model. A record that says "surfer"
 * and "wave" might as well have said "ocean", so a word {@code w} counts towards a concept {@code
 * q} by {@code P(q|w) - P(q)}.
 *
 * <p>Only rare words get such terms. A common word finds plenty of records by itself, and the limit
 * keeps the cost the same in a collection of any size. Thread-safe.
 */
final class CooccurringTerms {
  private record Key(Feature word, Parameters params) {}

  private record Associated(Feature feature, double weight, long documents) {
    /** A strong association is of no use if hardly any record contains the term. */
    double usefulness() {
      return weight * Math.sqrt((double) documents);
    }
  }

  private static final Comparator<Associated> MOST_USEFUL =
      (a, b) -> Double.compare(b.usefulness(), a.usefulness());

  private final Snapshot snapshot;
  private final BoundedCache<Key, List<Associated>> rows =
      BoundedCache.ofHeap(32, (key, row) -> key.word.bytes() + 160L * row.size());

  private CooccurringTerms(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  static CooccurringTerms of(Snapshot snapshot) {
    return snapshot.derived(CooccurringTerms.class, CooccurringTerms::new);
  }

  /** Returns the supporting members for a concept's own. */
  List<Member> supporting(List<Member> members, Parameters params) {
    Map<Feature, Associated> pooled = new LinkedHashMap<>();
    for (Member member : members) {
      if (member.weight() >= params.get(Parameter.MIN_COOCCURRENCE_TRANSLATION)) {
        for (Associated term : row(member.feature(), params)) {
          pooled.merge(
              term.feature,
              new Associated(term.feature, member.weight() * term.weight, term.documents),
              (a, b) -> new Associated(a.feature, a.weight + b.weight, a.documents));
        }
      }
    }
    members.forEach(member -> pooled.remove(member.feature()));
    double strength = params.get(Parameter.COOCCURRENCE_WEIGHT);
    return best(new ArrayList<>(pooled.values()), params).stream()
        .map(term -> Member.supporting(term.feature, strength * term.weight))
        .toList();
  }

  private List<Associated> row(Feature word, Parameters params) {
    return snapshot.documents(word) > params.get(Limit.COOCCURRENCE_DOCUMENTS)
        ? List.of()
        : rows.get(new Key(word, params), unused -> count(word, params));
  }

  private List<Associated> count(Feature word, Parameters params) {
    List<Caption> sample = snapshot.sample(word, params.get(Limit.COOCCURRENCE_SAMPLE));
    Map<String, Integer> shared = new HashMap<>();
    for (Caption caption : sample) {
      Set<String> seen = new HashSet<>();
      if (word instanceof Feature.Phrase phrase) {
        seen.addAll(phrase.terms());
      }
      for (AnalyzedWord other : snapshot.analyzer().analyze(caption).words()) {
        if (seen.add(other.term())) {
          shared.merge(other.term(), 1, Integer::sum);
        }
      }
    }
    List<Feature.Phrase> others =
        shared.keySet().stream()
            .sorted()
            .map(term -> Feature.Phrase.term(Field.TEXT, term))
            .toList();
    snapshot.prefetch(others);
    double frequency = (double) snapshot.documents(word);
    double prior = frequency / (double) snapshot.documents();
    double discount = params.get(Parameter.COOCCURRENCE_DISCOUNT);
    double smoothing = params.get(Parameter.COOCCURRENCE_SMOOTHING);
    List<Associated> row = new ArrayList<>();
    for (Feature.Phrase other : others) {
      long documents = snapshot.documents(other);
      double both =
          (shared.getOrDefault(other.terms().get(0), 0) - discount) * frequency / sample.size();
      double weight = Math.min((double) documents, both) / ((double) documents + smoothing) - prior;
      row.add(new Associated(other, weight, documents));
    }
    return best(row, params);
  }

  private static List<Associated> best(List<Associated> all, Parameters params) {
    all.removeIf(term -> term.weight < params.get(Parameter.MIN_COOCCURRENCE));
    all.sort(MOST_USEFUL);
    return List.copyOf(all.subList(0, Math.min(all.size(), params.get(Limit.COOCCURRING_TERMS))));
  }
}
