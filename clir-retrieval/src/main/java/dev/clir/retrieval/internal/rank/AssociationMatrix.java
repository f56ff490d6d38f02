package dev.clir.retrieval.internal.rank;

import dev.clir.retrieval.backend.AnalyzedWord;
import dev.clir.retrieval.backend.BoundedCache;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The probabilities {@code P(q|w)} that {@link Associations} applies.
 *
 * <p>The matrix is never stored. A row is counted from the records that contain its word when it is
 * first needed, so it is sparse and as fresh as the index. Thread-safe.
 */
final class AssociationMatrix {
  /** A word of the captions, and its {@code P(q|w)}. */
  record Associate(String term, String spelling, double probability) {}

  private final Snapshot snapshot;
  private final BoundedCache<List<Object>, List<Associate>> rows =
      BoundedCache.ofHeap(16, (key, row) -> 128L * (1 + row.size()));
  private final BoundedCache<List<Object>, Double> pairTotals =
      BoundedCache.ofHeap(128, (key, total) -> 128);

  private AssociationMatrix(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  static AssociationMatrix of(Snapshot snapshot) {
    return snapshot.derived(AssociationMatrix.class, AssociationMatrix::new);
  }

  List<Associate> row(String term, Associations.Model model, Parameters params) {
    return rows.get(List.of(term, model, params), unused -> count(term, model, params));
  }

  private List<Associate> count(String q, Associations.Model model, Parameters params) {
    Map<String, Double> pairs = new HashMap<>(Map.of(q, 0.0));
    Map<String, String> spellings = new HashMap<>();
    forEachRecord(
        q,
        params,
        (words, own) -> {
          for (AnalyzedWord word : words) {
            pairs.merge(word.term(), own, Double::sum);
            spellings.putIfAbsent(word.term(), word.spelling());
          }
          pairs.merge(q, -own, Double::sum); // An occurrence does not pair with itself.
        });
    snapshot.prefetch(pairs.keySet().stream().map(AssociationMatrix::feature).toList());
    // The words are ordered by a cheap estimate, since cooc's denominator costs a pass of its own.
    Comparator<String> strongest =
        Comparator.<String>comparingDouble(
                w -> w.equals(q) ? Double.MAX_VALUE : pairs.getOrDefault(w, 0.0) / occurrences(w))
            .thenComparingDouble(w -> pairs.getOrDefault(w, 0.0))
            .reversed()
            .thenComparing(Comparator.naturalOrder());
    List<Associate> row = new ArrayList<>();
    for (String w :
        pairs.keySet().stream()
            .sorted(strongest)
            .limit(params.get(Limit.ASSOCIATES) + 1)
            .toList()) {
      double probability = probability(q, w, pairs.getOrDefault(w, 0.0), model, params);
      if (probability > 1e-12) {
        row.add(new Associate(w, spellings.getOrDefault(w, w), probability));
      }
    }
    return row;
  }

  private double probability(
      String q, String w, double pairs, Associations.Model model, Parameters params) {
    return switch (model) {
      case COOC ->
          (pairs + (q.equals(w) ? occurrences(w) : 0)) / (pairTotal(w, params) + occurrences(w));
      case COOCP -> pairs / occurrences(w);
      case COOCT -> pairs / (occurrences(q) * occurrences(w));
    };
  }

  /** Returns {@code Σ_k #(k,w)}: each occurrence pairs with every other word of its record. */
  private double pairTotal(String w, Parameters params) {
    return pairTotals.get(
        List.of(w, params),
        unused -> {
          double[] sum = {0};
          forEachRecord(w, params, (words, own) -> sum[0] += own * (words.size() - 1));
          return sum[0];
        });
  }

  private interface Visitor {
    /** Takes a record's words, and the occurrences of the term that the record stands for. */
    void visit(List<AnalyzedWord> words, double occurrences);
  }

  private void forEachRecord(String term, Parameters params, Visitor visitor) {
    List<Caption> sample = snapshot.sample(feature(term), params.get(Limit.ASSOCIATION_SAMPLE));
    double scale = Math.max(1, snapshot.documents(feature(term)) / Math.max(1.0, sample.size()));
    for (Caption caption : sample) {
      List<AnalyzedWord> words = snapshot.analyzer().analyze(caption).words();
      visitor.visit(words, scale * words.stream().filter(w -> w.term().equals(term)).count());
    }
  }

  private double occurrences(String term) {
    return (double) Math.max(1, snapshot.occurrences(feature(term)));
  }

  private static Feature feature(String term) {
    return Feature.Phrase.term(Field.TEXT, term);
  }
}
