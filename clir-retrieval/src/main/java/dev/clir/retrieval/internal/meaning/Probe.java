package dev.clir.retrieval.internal.meaning;

import java.util.List;

/**
 * Some of a query as the encoder sees it, twice: as it was typed, and in our own English.
 *
 * @param reading the same as {@code typed} where there is no English
 * @param translated the share of the words that the English reading has; 0 without one
 */
record Probe(Encoded typed, Encoded reading, double translated) {
  /** Less English than this would mislead more than it helps. */
  static final double MIN_TRANSLATED = 0.5;

  /** The weight of a whole English reading, beside that of the text as typed. */
  private static final double READING_SHARE = 0.7;

  /** How much less like gibberish the reading must be for its neighbours to be preferred. */
  private static final double CLEARER_BY = 0.2;

  static Probe of(String typed, QuerySpan span, Meaning meaning) {
    String reading = span.reading();
    double translated = reading.isEmpty() ? 0 : span.share(word -> !word.alternatives().isEmpty());
    if (translated < MIN_TRANSLATED) {
      Encoded alone = meaning.encode(List.of(typed)).get(0);
      return new Probe(alone, alone, 0);
    }
    List<Encoded> both =
        meaning.encode(List.of(span.hasUserTranslation() ? reading : typed, reading));
    return new Probe(both.get(0), both.get(1), translated);
  }

  /** Returns the one of the two to look for neighbours of: the typed, unless it is no use. */
  Encoded clearer() {
    return typed.nonsense - reading.nonsense > CLEARER_BY ? reading : typed;
  }

  /** Returns one vector for both, nearer to the one that the model makes more sense of. */
  float[] vector() {
    float[] sum = Vectors.add(new float[typed.vector.length], 1 - typed.nonsense, typed.vector);
    float share = (float) (READING_SHARE * translated * translated) * (1 - reading.nonsense);
    return Vectors.normalize(Vectors.add(sum, share, reading.vector));
  }
}
