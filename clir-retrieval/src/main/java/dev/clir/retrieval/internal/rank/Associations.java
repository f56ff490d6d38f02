package dev.clir.retrieval.internal.rank;

import dev.clir.retrieval.Association;
import dev.clir.retrieval.backend.AnalyzedCaption;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.backend.Word;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.internal.index.Vocabulary;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The word associations of the NII system. {@code P(q|d) = Σ_w P(q|w) P(w|d)} is the score of a
 * concept whose alternatives are the words {@code w}, so a model is applied by rewriting the query.
 *
 * <p>The matrix is never stored. A row is counted from the records that hold its word when it is
 * first needed, so it is sparse and as fresh as the index. Thread-safe.
 */
public final class Associations {
  /** A commoner word's counts are scaled up from this many of its records. */
  private static final int SAMPLE = 2_000;

  /** The most associated words that a concept gains. */
  private static final int MAX_ASSOCIATES = 100;

  private static final int MAX_CACHED = 5_000;

  /** A word of the captions, and its {@code P(q|w)}. */
  private record Associate(String term, String spelling, double probability) {}

  private final Snapshot snapshot;
  private final Map<List<Object>, List<Associate>> rows = new ConcurrentHashMap<>();
  private final Map<String, Double> pairTotals = new ConcurrentHashMap<>();

  private Associations(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** Returns the query with each word spread over its associates. The concepts keep their order. */
  public static WeightedQuery expand(WeightedQuery query, Association model, Snapshot snapshot) {
    Associations associations = snapshot.derived(Associations.class, Associations::new);
    return query.withConcepts(
        query.concepts().stream().map(concept -> associations.expand(concept, model)).toList());
  }

  private Concept expand(Concept concept, Association model) {
    Vocabulary vocabulary = Vocabulary.of(snapshot);
    List<Alternative> own = new ArrayList<>();
    Map<String, Alternative> others = new LinkedHashMap<>();
    for (Alternative alternative : concept.alternatives()) {
      Vocabulary.Entry entry = vocabulary.get(alternative.text());
      if (entry.length() != 1 || entry.documents() == 0) {
        own.add(alternative);
        continue;
      }
      String term = entry.feature().terms().get(0);
      for (Associate associate : row(term, model)) {
        double weight = alternative.weight() * associate.probability;
        if (associate.term.equals(term)) {
          own.add(alternative.withWeight(weight));
        } else {
          others.merge(
              associate.term,
              Alternative.of(associate.spelling, weight, Origin.ASSOCIATION),
              (a, b) -> a.withWeight(a.weight() + b.weight()));
        }
      }
    }
    others.values().stream()
        .sorted(Comparator.comparingDouble(Alternative::weight).reversed())
        .limit(MAX_ASSOCIATES)
        .forEach(own::add);
    return concept.withAlternatives(own).withGrouping(Concept.Grouping.WEIGHTED);
  }

  private List<Associate> row(String term, Association model) {
    List<Object> key = List.of(term, model);
    List<Associate> row = rows.get(key);
    if (row == null) {
      row = count(term, model);
      if (rows.size() >= MAX_CACHED) {
        rows.clear();
      }
      rows.put(key, row);
    }
    return row;
  }

  private List<Associate> count(String q, Association model) {
    Map<String, Double> pairs = new HashMap<>(Map.of(q, 0.0));
    Map<String, String> spellings = new HashMap<>();
    forEachRecord(
        q,
        (words, own) -> {
          for (Word word : words) {
            pairs.merge(word.term(), own, Double::sum);
            spellings.putIfAbsent(word.term(), word.spelling());
          }
          pairs.merge(q, -own, Double::sum); // An occurrence does not pair with itself.
        });
    snapshot.prefetch(pairs.keySet().stream().map(Associations::feature).toList());
    // The words are ordered by a cheap estimate, since cooc's denominator costs a pass of its own.
    Comparator<String> strongest =
        Comparator.<String>comparingDouble(
                w -> w.equals(q) ? Double.MAX_VALUE : pairs.getOrDefault(w, 0.0) / occurrences(w))
            .thenComparingDouble(w -> pairs.getOrDefault(w, 0.0))
            .reversed()
            .thenComparing(Comparator.naturalOrder());
    List<Associate> row = new ArrayList<>();
    for (String w : pairs.keySet().stream().sorted(strongest).limit(MAX_ASSOCIATES + 1).toList()) {
      double probability = probability(q, w, pairs.getOrDefault(w, 0.0), model);
      if (probability > 1e-12) {
        row.add(new Associate(w, spellings.getOrDefault(w, w), probability));
      }
    }
    return row;
  }

  private double probability(String q, String w, double pairs, Association model) {
    return switch (model) {
      case COOC -> (pairs + (q.equals(w) ? occurrences(w) : 0)) / (pairTotal(w) + occurrences(w));
      case COOCP -> pairs / occurrences(w);
      case COOCT -> pairs / (occurrences(q) * occurrences(w));
      case AUTO, DIAG, DC -> throw new IllegalArgumentException(model + " has no matrix");
    };
  }

  /** Returns {@code Σ_k #(k,w)}: each occurrence pairs with every other word of its record. */
  private double pairTotal(String w) {
    Double total = pairTotals.get(w);
    if (total == null) {
      double[] sum = {0};
      forEachRecord(w, (words, own) -> sum[0] += own * (words.size() - 1));
      total = sum[0];
      pairTotals.put(w, total);
    }
    return total;
  }

  private interface Visitor {
    /** Takes a record's words, and the occurrences of the term that the record stands for. */
    void visit(List<Word> words, double occurrences);
  }

  private void forEachRecord(String term, Visitor visitor) {
    List<Caption> sample = snapshot.sample(feature(term), SAMPLE);
    double scale = Math.max(1, snapshot.documents(feature(term)) / Math.max(1.0, sample.size()));
    for (Caption caption : sample) {
      List<Word> words =
          AnalyzedCaption.of(caption, snapshot.english(), snapshot.options()).words();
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
