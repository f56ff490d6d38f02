package dev.clir.retrieval.backend;

/**
 * How a clause's weighted frequency in a record becomes a score. A score is never negative, and
 * never falls as the frequency grows.
 */
public sealed interface Scoring {
  /** Returns the score for a positive frequency, in a record of so many terms. */
  double score(double frequency, int length);

  /** Returns the highest score for a frequency in a record of at least this length. */
  default double maxScore(double frequency, int minLength) {
    return score(frequency, minLength);
  }

  /** Returns whether {@code score(a + b) <= score(a) + score(b)}, which skipping relies on. */
  default boolean subadditive() {
    return true;
  }

  /**
   * BM25 as Lucene has it.
   *
   * @param weight the concept's weight times its inverse document frequency
   */
  record Bm25(double weight, double k1, double b, double averageLength) implements Scoring {
    public static final double DEFAULT_K1 = 1;
    public static final double DEFAULT_B = 0.75;

    public static double idf(double documentFrequency, long documents) {
      double frequency = Math.min(documentFrequency, (double) documents);
      return Math.log(1 + (documents - frequency + 0.5) / (frequency + 0.5));
    }

    @Override
    public double score(double frequency, int length) {
      return weight * frequency / (frequency + k1 * (1 - b + b * length / averageLength));
    }
  }

  /** A constant score for a match, whatever its frequency and the record's length. */
  record Flat(double weight) implements Scoring {
    @Override
    public double score(double frequency, int length) {
      return weight * Math.min(1, frequency);
    }
  }

  /**
   * As {@link Flat}, with ties broken in favour of long records. Among one author's works, those
   * that the cataloguer described at length are the finished ones, and not the blank pages.
   *
   * @param share the part of the weight that an empty record would lose
   */
  record Detailed(double weight, double share, double averageLength) implements Scoring {
    @Override
    public double score(double frequency, int length) {
      return maxScore(frequency, length) * (1 - share * averageLength / (averageLength + length));
    }

    @Override
    public double maxScore(double frequency, int minLength) {
      return weight * Math.min(1, frequency);
    }
  }

  /**
   * The log of a Jelinek-Mercer smoothed probability, {@code log((1 - λ) f/length + λ background)},
   * less its value at {@code f = 0}, which is the same for every record.
   */
  record LogLikelihood(double weight, double lambda, double background) implements Scoring {
    @Override
    public double score(double frequency, int length) {
      return weight
          * Math.log1p((1 - lambda) * frequency / (Math.max(1, length) * lambda * background));
    }
  }

  /**
   * {@code -1 / log P}, with {@code P = f/length}. The pole at {@code P = 1} is removed by scaling
   * P by just under 1, which keeps the order.
   */
  record InverseInformation(double weight) implements Scoring {
    private static final double ALMOST_ONE = 0.999;

    @Override
    public double score(double frequency, int length) {
      return -weight / Math.log(ALMOST_ONE * Math.min(1, frequency / Math.max(1, length)));
    }

    @Override
    public boolean subadditive() {
      return false;
    }
  }
}
