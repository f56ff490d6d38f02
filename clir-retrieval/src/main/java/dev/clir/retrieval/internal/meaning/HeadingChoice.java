package dev.clir.retrieval.internal.meaning;

import static dev.clir.retrieval.internal.meaning.Weight.*;

import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.internal.headings.Usage;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.rank.ValueClause;
import dev.clir.retrieval.internal.text.Alternatives;
import dev.clir.retrieval.internal.text.Spans;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The tags, titles and places that some keywords may mean, with the evidence for each as features
 * of {@link Weight}. The last option is that they mean none.
 */
final class HeadingChoice {
  private static final int NEIGHBOURS = (int) Tune.get("HN", 40);
  private static final int OPTIONS = (int) Tune.get("HO", 16);

  private final QuerySpan span;
  private final Probe probe;
  private final Snapshot snapshot;
  private final Parameters params;
  private final List<String> headings = new ArrayList<>();
  private final List<double[]> options = new ArrayList<>();

  HeadingChoice(QuerySpan span, Meaning meaning, Snapshot snapshot, Parameters params) {
    this.span = span;
    this.snapshot = snapshot;
    this.params = params;
    probe = Probe.of(span.typed(), span, meaning, snapshot.terms());
    List<Encoded> values = shortlist(meaning);
    List<List<Feature.Phrase>> features =
        ValueClause.features(values.stream().map(value -> value.text).toList(), snapshot);
    Set<List<Feature.Phrase>> seen = new HashSet<>();
    for (int i = 0; i < values.size(); i++) {
      if (!features.get(i).isEmpty() && seen.add(features.get(i))) {
        headings.add(values.get(i).text);
        options.add(features(values.get(i), features.get(i)));
      }
    }
    options.add(none());
  }

  /** Returns the features of each heading, and then those of none. */
  List<double[]> options() {
    return options;
  }

  private List<Encoded> shortlist(Meaning meaning) {
    Map<String, Encoded> near = new LinkedHashMap<>();
    meaning.nearest(probe.typed().vector, NEIGHBOURS).forEach(v -> near.put(v.text, v));
    if (probe.translated() > 0) {
      meaning.nearest(probe.reading().vector, NEIGHBOURS).forEach(v -> near.put(v.text, v));
    }
    float[] both = probe.vector();
    return near.values().stream()
        .sorted(Comparator.comparingDouble(v -> Tune.get("HNON", 0.3) * v.nonsense - Vectors.dot(both, v.vector)))
        .limit(OPTIONS)
        .toList();
  }

  private double[] features(Encoded heading, List<Feature.Phrase> inRecords) {
    double[] features = Weight.newArray();
    float cosine = probe.typed().cosine(heading);
    float tokens = probe.typed().tokenMatch(heading);
    features[TYPED_COSINE.index()] = cosine;
    features[TYPED_TOKENS.index()] = tokens;
    features[TYPED_NONSENSE.index()] = cosine * probe.typed().nonsense;
    features[READING_COSINE.index()] = probe.translated() * (probe.reading().cosine(heading) - cosine);
    features[READING_TOKEN_MATCH.index()] = probe.translated() * (probe.reading().tokenMatch(heading) - tokens);
    features[HEADING_NONSENSE.index()] = heading.nonsense;
    features[RECORDS.index()] = Math.log((double) inRecords.stream().mapToLong(snapshot::documents).sum());
    features[TAG.index()] = inRecords.stream().anyMatch(f -> f.field() == Field.SUBJECT) ? 1 : 0;

    Set<String> terms = Set.copyOf(snapshot.analyzer().english().terms(heading.text));
    Set<String> explained = new HashSet<>();
    double[] covered = new double[span.end() - span.start()];
    for (Concept concept : within()) {
      for (Alternative sense : concept.alternatives()) {
        List<String> stems = snapshot.terms().get(sense.text()).feature().terms();
        if (!stems.isEmpty() && terms.containsAll(stems)) {
          explained.addAll(stems);
          double share = Math.sqrt(sense.weight() / concept.alternatives().get(0).weight());
          for (int at = concept.start(); at < concept.end(); at++) {
            covered[at - span.start()] = Math.max(covered[at - span.start()], Math.min(1, share));
          }
        }
      }
    }
    double sum = 0;
    double letters = Double.MIN_NORMAL;
    for (Concept word : span.all()) {
      for (int at = word.start(); at < word.end(); at++, letters++) {
        sum += covered[at - span.start()];
      }
    }
    features[COVERED.index()] = sum / letters;
    features[EXPLAINED.index()] = (double) explained.size() / terms.size();
    features[LITERAL.index()] = features[COVERED.index()] * features[EXPLAINED.index()];
    features[LENGTH_GAP.index()] = Math.abs(Math.log((double) terms.size() / Math.max(1, span.all().size())));
    return features;
  }

  private double[] none() {
    double[] features = Weight.newArray();
    features[NONE.index()] = 1;
    features[NONE_NONSENSE.index()] = probe.typed().nonsense;
    features[NONE_TRANSLATED.index()] = span.translated(snapshot.terms());
    features[NONE_NAME.index()] = span.share(QuerySpan::isName);
    features[NONE_ENGLISH.index()] = QueryLanguage.of(span.query().language()).isForeign() ? 0 : 1;
    if (span.words().size() == 1 && span.unknown().isEmpty()) {
      Concept word = span.words().get(0);
      Alternative best = word.alternatives().get(0);
      Usage usage = Usage.of(best.text(), Alternatives.mayBeName(best), snapshot, params);
      features[NONE_HEADING.index()] = usage.odds(true, params) > 0 ? Math.min(1, best.weight()) : 0;
    }
    return features;
  }

  private List<Concept> within() {
    return span.query().concepts().stream()
        .filter(concept -> Spans.isWithin(concept, span.start(), span.end()))
        .toList();
  }

  /** Returns each option's probability. */
  double[] probabilities(Weights weights) {
    return weights.probabilities(options);
  }

  /**
   * Returns the query with a concept for the likely headings, which takes as much weight from the
   * keywords' own concepts as it is likely.
   */
  WeightedQuery apply(double[] probabilities) {
    WeightedQuery query = span.query();
    List<Alternative> likely = new ArrayList<>();
    for (int i = 0; i < headings.size(); i++) {
      if (probabilities[i] >= Tune.get("HMIN", 0.08)) {
        likely.add(Alternative.of(headings.get(i), probabilities[i], Origin.MEANING));
      }
    }
    if (likely.isEmpty()) {
      return query;
    }
    likely.sort(Alternatives.BEST_FIRST);
    double total = likely.stream().mapToDouble(Alternative::weight).sum();
    double best = likely.get(0).weight();
    likely.replaceAll(heading -> heading.withWeight(heading.weight() / Math.sqrt(total * best)));
    List<Concept> concepts = new ArrayList<>();
    boolean besideAuthor = false;
    for (Concept concept : query.concepts()) {
      boolean within = Spans.isWithin(concept, span.start(), span.end());
      besideAuthor |= !within && concept.role() == Concept.Role.AUTHOR && concept.weight() >= params.get(Parameter.MIN_FOCUS_WEIGHT);
      concepts.add(within ? concept.withWeight(concept.weight() * (1 - Tune.get("HTAKE", 0.85) * total)) : concept);
    }
    Alternative first = likely.get(0);
    Concept.Role role = Usage.of(first.text(), Alternatives.isName(first), snapshot, params).role(params);
    concepts.add(
        Concept.of(span.typed(), span.start(), span.end(), likely)
            .withRole(role == Concept.Role.LOCATION ? role : Concept.Role.TEXT)
            .withWeight(Tune.get("HGAIN", 1) * total * (besideAuthor ? params.get(Parameter.BESIDE_NAME_WEIGHT) : 1)));
    List<String> untranslated = new ArrayList<>(query.untranslated());
    span.unknown().forEach(word -> untranslated.remove(word.text()));
    return query.withConcepts(concepts).withUntranslated(untranslated);
  }
}
