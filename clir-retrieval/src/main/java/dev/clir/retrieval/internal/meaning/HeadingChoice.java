package dev.clir.retrieval.internal.meaning;

import com.google.common.collect.Iterables;
import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.internal.headings.Usage;
import dev.clir.retrieval.internal.rank.ValueClause;
import dev.clir.retrieval.internal.text.Alternatives;
import dev.clir.retrieval.internal.text.Spans;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The tags, titles and places that some keywords may mean, with the evidence for each as features
 * of {@link Weight}. The last option is that they mean none.
 */
final class HeadingChoice {
  private final QuerySpan span;
  private final Snapshot snapshot;
  private final Parameters params;
  private final List<String> headings = new ArrayList<>();
  private final List<double[]> options = new ArrayList<>();

  /** Finds the options for a span, which may be only a part of the query's keywords. */
  HeadingChoice(
      QuerySpan span, boolean part, Meaning meaning, Snapshot snapshot, Parameters params) {
    this.span = span;
    this.snapshot = snapshot;
    this.params = params;
    String typed = span.forEncoder(MeaningRequest.isKeywords(span.query(), snapshot, params));
    Probe probe = Probe.of(typed, span, meaning);
    List<Encoded> near = meaning.nearest(probe.typed());
    List<Encoded> values = shortlist(near, probe, meaning);
    List<List<Feature.Phrase>> inRecords =
        ValueClause.features(values.stream().map(value -> value.text).toList(), snapshot);
    HeadingFeatures features = new HeadingFeatures(span, probe, snapshot);
    Set<List<Feature.Phrase>> seen = new HashSet<>();
    for (int i = 0; i < values.size(); i++) {
      List<Feature.Phrase> ways = inRecords.get(i);
      if (ways.stream().anyMatch(this::isHeading)
          && seen.add(ways)
          && !isReadAs(values.get(i).text)) {
        headings.add(values.get(i).text);
        options.add(features.of(values.get(i), ways));
      }
    }
    double crowd = near.isEmpty() ? 0 : probe.typed().cosine(near.get(near.size() - 1));
    options.add(features.ofNone(crowd, part, params));
  }

  /** A phrase may be a sentence, or else a long title, or any value in an index of format 1. */
  private boolean isHeading(Feature.Phrase way) {
    return way.field().holdsHeadings() || !Descriptions.areUsualIn(snapshot);
  }

  /** Returns the features of each heading, and then those of none. */
  List<double[]> options() {
    return options;
  }

  /** Returns the closest of the neighbours, and the dictionaries' senses that are values. */
  private List<Encoded> shortlist(List<Encoded> near, Probe probe, Meaning meaning) {
    float[] both = probe.vector();
    double penalty = params.get(Parameter.SHORTLIST_NONSENSE_FACTOR);
    Map<String, Scored> all = new LinkedHashMap<>();
    for (Encoded value : Iterables.concat(near, meaning.nearest(probe.clearer()))) {
      all.computeIfAbsent(
          value.text,
          text -> new Scored(value, Vectors.dot(both, value.vector) - penalty * value.nonsense));
    }
    List<Encoded> values = new ArrayList<>();
    all.values().stream()
        .sorted(Scored.BEST_FIRST)
        .limit(params.get(Limit.CLOSE_HEADINGS))
        .forEach(scored -> values.add(scored.value()));
    List<String> senses =
        span.concepts().stream()
            .filter(span::isSpannedBy)
            .flatMap(concept -> concept.alternatives().stream().map(Alternative::text))
            .toList();
    Map<String, Encoded> found = meaning.find(senses);
    senses.stream().map(found::get).filter(Objects::nonNull).forEach(values::add);
    return values;
  }

  /** Returns each option's probability. */
  double[] probabilities(Weights weights) {
    return weights.probabilities(options);
  }

  /**
   * Returns the query with a concept for the likely headings, if they are likelier than none. The
   * keywords' own concepts keep a little weight, so that what they found is still found.
   */
  WeightedQuery apply(double[] probabilities) {
    List<Alternative> likely = likely(probabilities);
    WeightedQuery query = span.query();
    if (likely.isEmpty()) {
      return query;
    }
    double kept = params.get(Parameter.REPLACED_READING_WEIGHT);
    double weight = 1;
    List<Alternative> alternatives = new ArrayList<>(likely);
    List<Concept> concepts = new ArrayList<>();
    for (Concept concept : query.concepts()) {
      if (span.isSpannedBy(concept)) {
        for (Alternative sense : concept.alternatives()) {
          if (alternatives.stream().noneMatch(other -> isSame(sense.text(), other.text()))) {
            alternatives.add(sense.withWeight(kept * sense.weight()));
          }
        }
      } else if (Spans.isWithin(concept, span.start(), span.end())) {
        concepts.add(concept.withWeight(kept * concept.weight()));
      } else {
        concepts.add(concept);
        if (concept.role() == Concept.Role.AUTHOR
            && concept.weight() >= params.get(Parameter.MIN_FOCUS_WEIGHT)) {
          weight = params.get(Parameter.BESIDE_NAME_WEIGHT);
        }
      }
    }
    alternatives.sort(Alternatives.BEST_FIRST);
    Alternative best = likely.get(0);
    boolean place =
        Usage.of(best.text(), Alternatives.isName(best), snapshot, params).role(params)
            == Concept.Role.LOCATION;
    concepts.add(
        Concept.of(span.typed(), span.start(), span.end(), alternatives)
            .withRole(place ? Concept.Role.LOCATION : Concept.Role.TEXT)
            .withWeight(weight));
    List<String> untranslated = new ArrayList<>(query.untranslated());
    span.unknown().forEach(word -> untranslated.remove(word.text()));
    return query.withConcepts(concepts).withUntranslated(untranslated);
  }

  /**
   * Returns the headings that are not far less likely than the best, with weights relative to it.
   */
  private List<Alternative> likely(double[] probabilities) {
    double[] worth = new double[headings.size()];
    Arrays.setAll(
        worth, i -> probabilities[i] * (isOneWork(i) ? params.get(Parameter.ONE_WORK_FACTOR) : 1));
    double best = Arrays.stream(worth).max().orElse(0);
    List<Alternative> likely = new ArrayList<>();
    Parameter odds =
        span.query().language().isGeneric()
            ? Parameter.MIN_GENERIC_HEADING_ODDS
            : Parameter.MIN_HEADING_ODDS;
    if (best > params.get(odds) * probabilities[headings.size()]) {
      for (int i = 0; i < headings.size(); i++) {
        if (worth[i] >= params.get(Parameter.MIN_HEADING_SHARE) * best) {
          likely.add(Alternative.of(headings.get(i), worth[i] / best, Origin.MEANING));
        }
      }
    }
    likely.sort(Alternatives.BEST_FIRST);
    return likely;
  }

  /**
   * A wrong guess at the title of one work costs a single place on the page, so it is worth a try.
   */
  private boolean isOneWork(int option) {
    double[] features = options.get(option);
    return span.all().size() > 1
        && features[Weight.TITLE.index()] > 0
        && features[Weight.RECORDS.index()] == 0;
  }

  /** Returns whether the keywords are already read as a heading, which is then no option. */
  private boolean isReadAs(String heading) {
    return span.words().stream()
        .anyMatch(
            word -> span.isSpannedBy(word) && isSame(word.alternatives().get(0).text(), heading));
  }

  private boolean isSame(String a, String b) {
    EnglishAnalysis english = snapshot.analyzer().english();
    return english.terms(a).equals(english.terms(b));
  }
}
