package dev.clir.retrieval.internal.meaning;

import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.pipeline.Candidate;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The evidence that a query describes each of its best hits, as features of {@link Weight}. */
final class RecordFeatures {
  /** Added to the best score by words, so that a stray word or two is not taken for a match. */
  private static final double WORD_SCORE_PRIOR = 6;

  /** How many of the best hits make up the mean that a hub is close to. */
  private static final int HUB_HITS = 20;

  /**
   * The evidence for one hit.
   *
   * @param neighbourScore what the first pass gave it for its values, which the features replace
   * @param closest its value that is closest to the query; empty if none has a vector
   */
  @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
  record Row(double[] features, double neighbourScore, String closest) {}

  private final Probe probe;
  private final float[] query;
  private final List<Row> rows = new ArrayList<>();
  private final double wordScale;

  /** Records share values, above all tags, and each is compared with the query once. */
  private final Map<String, float[]> typedMatches = new HashMap<>();

  private final Map<String, float[]> readingMatches = new HashMap<>();

  RecordFeatures(
      List<Candidate> hits,
      WeightedQuery query,
      Concept request,
      Probe probe,
      Meaning meaning,
      Snapshot snapshot) {
    this.probe = probe;
    this.query = probe.vector();
    List<List<Encoded>> values = values(hits, meaning, snapshot);
    List<float[]> means = values.stream().map(this::mean).toList();
    float[] crowd = new float[probe.typed().vector.length];
    means.stream().limit(HUB_HITS).forEach(mean -> Vectors.add(crowd, 1f / HUB_HITS, mean));

    Map<String, Double> neighbours = new HashMap<>();
    request.alternatives().forEach(value -> neighbours.put(value.text(), value.weight()));
    WordOverlap overlap = new WordOverlap(query, snapshot.terms());
    double best = 0;
    for (int i = 0; i < hits.size(); i++) {
      Candidate hit = hits.get(i);
      double share = 0;
      for (Encoded value : values.get(i)) {
        share += neighbours.getOrDefault(value.text, 0.0);
      }
      double neighbourScore = Math.min(hit.score(), request.weight() * Math.min(1, share));
      double[] features = Weight.newArray();
      Weight.WORDS.set(features, hit.score() - neighbourScore);
      Weight.HUB.set(features, Vectors.dot(means.get(i), crowd));
      overlap.compare(values.get(i), features);
      rows.add(new Row(features, neighbourScore, compare(values.get(i), means.get(i), features)));
      best = Math.max(best, hit.score() - neighbourScore);
    }
    wordScale = best + WORD_SCORE_PRIOR;
    rows.forEach(row -> row.features[Weight.WORDS.index()] /= wordScale);
    if (!QueryLanguage.of(query.language()).isForeign()) {
      rows.forEach(
          row -> Weight.ENGLISH_WORDS.set(row.features, row.features[Weight.WORDS.index()]));
    }
  }

  /** Returns a row for each hit, in order. */
  List<Row> rows() {
    return rows;
  }

  /** Returns the score by words at which {@link Weight#WORDS} is 1. */
  double wordScale() {
    return wordScale;
  }

  private static List<List<Encoded>> values(
      List<Candidate> hits, Meaning meaning, Snapshot snapshot) {
    List<List<String>> texts =
        hits.stream()
            .map(hit -> Values.of(hit.caption(), snapshot.analyzer()).stream().distinct().toList())
            .toList();
    Map<String, Encoded> found = meaning.find(texts.stream().flatMap(List::stream).toList());
    return texts.stream()
        .map(some -> some.stream().map(found::get).filter(Objects::nonNull).toList())
        .toList();
  }

  private float[] mean(List<Encoded> values) {
    float[] sum = new float[probe.typed().vector.length];
    values.forEach(value -> Vectors.add(sum, 1, value.vector));
    return Vectors.normalize(sum);
  }

  /** Fills in the features that compare a record with the query, and returns its closest value. */
  private String compare(List<Encoded> values, float[] mean, double[] features) {
    String closest = "";
    float highest = -1;
    int length = 1;
    for (Encoded value : values) {
      float cosine = Vectors.dot(query, value.vector);
      closest = cosine > highest ? value.text : closest;
      highest = Math.max(highest, cosine);
      length += value.tokens.size();
    }
    double record = Vectors.dot(probe.typed().vector, mean);
    double tokens = tokenMatch(probe.typed(), values, typedMatches);
    Weight.RECORD.set(features, record);
    Weight.TOKENS.set(features, tokens);
    Weight.LENGTH.set(features, Math.log(length));
    if (probe.translated() > 0) {
      double share = probe.translated() * probe.translated();
      double recordGain = share * (Vectors.dot(probe.reading().vector, mean) - record);
      double tokenGain = share * (tokenMatch(probe.reading(), values, readingMatches) - tokens);
      Weight.READING_RECORD.set(features, recordGain);
      Weight.READING_TOKENS.set(features, tokenGain);
      Weight.READING_FOR_NONSENSE.set(
          features, (probe.typed().nonsense - probe.reading().nonsense) * (recordGain + tokenGain));
    }
    return closest;
  }

  private static double tokenMatch(
      Encoded query, List<Encoded> values, Map<String, float[]> known) {
    float[] best = new float[query.tokens.size()];
    for (Encoded value : values) {
      float[] closest =
          known.computeIfAbsent(value.text, t -> query.tokens.closestIn(value.tokens));
      for (int i = 0; i < best.length; i++) {
        best[i] = Math.max(best[i], closest[i]);
      }
    }
    return query.weightedMean(best);
  }
}
