package dev.clir.retrieval.internal.lucene;

import dev.clir.retrieval.backend.Scoring;
import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.FixedBitSet;

/**
 * The records that hold a feature, decoded from every segment into one array. A translated query
 * has ten times the terms of an English one, and queries share most of them, so decoding them once
 * pays. It leaves out deleted records. Immutable.
 *
 * <p>Each record has an impact, a small number that stands for a frequency and a length that are no
 * worse than the record's own. Scoring a few dozen impacts bounds the score of every record.
 */
final class Postings {
  /** Frequencies from this one up share an impact, and so do norms. */
  private static final int FREQUENCIES = 8;

  private static final int NORMS = 32;

  static final int IMPACTS = FREQUENCIES * NORMS;

  /** The records, in order, and then {@link Integer#MAX_VALUE}, which ends any loop over them. */
  final int[] docs;

  final byte[] impacts;

  /** The impacts that occur. */
  private final byte[] distinct;

  /** The positions whose frequency is too high for an impact to encode, and those frequencies. */
  private final int[] highPositions;

  private final int[] highFrequencies;
  private final int maxFrequency;
  private final long occurrences;

  private Postings(Builder builder) {
    docs = Arrays.copyOf(builder.docs, builder.size + 1);
    docs[builder.size] = Integer.MAX_VALUE;
    impacts = Arrays.copyOf(builder.impacts, builder.size);
    highPositions = Arrays.copyOf(builder.highPositions, builder.highCount);
    highFrequencies = Arrays.copyOf(builder.highFrequencies, builder.highCount);
    maxFrequency = builder.maxFrequency;
    occurrences = builder.occurrences;
    byte[] seen = new byte[IMPACTS];
    int count = 0;
    for (int impact = 0; impact < IMPACTS; impact++) {
      if (builder.seen[impact]) {
        seen[count++] = (byte) impact;
      }
    }
    distinct = Arrays.copyOf(seen, count);
  }

  /** Takes records that hold a feature once. Their impact, 0, is that of the shortest record. */
  Postings(FixedBitSet records) {
    docs = new int[records.cardinality() + 1];
    long[] words = records.getBits();
    int size = 0;
    for (int word = 0; word < words.length; word++) {
      for (long bits = words[word]; bits != 0; bits &= bits - 1) {
        docs[size++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      }
    }
    docs[size] = Integer.MAX_VALUE;
    impacts = new byte[size];
    distinct = new byte[1];
    highPositions = highFrequencies = new int[0];
    maxFrequency = 1;
    occurrences = size;
  }

  int size() {
    return impacts.length;
  }

  long occurrences() {
    return occurrences;
  }

  int maxFrequency() {
    return maxFrequency;
  }

  int frequency(int position) {
    int frequency = (impacts[position] & 0xFF) / NORMS + 1;
    return frequency < FREQUENCIES
        ? frequency
        : highFrequencies[Arrays.binarySearch(highPositions, position)];
  }

  /** Returns the most that the feature, with this weight, can score on its own. */
  double maxScore(Scoring scoring, double weight) {
    double max = 0;
    for (int i = 0, frequency = -1; i < distinct.length; i++) {
      int impact = distinct[i] & 0xFF;
      if (impact / NORMS != frequency) { // The first of each frequency is the shortest.
        frequency = impact / NORMS;
        max = Math.max(max, score(impact, scoring, weight));
      }
    }
    return max;
  }

  /** Returns the most that a record of each impact can score by this feature alone. */
  float[] scores(Scoring scoring, double weight) {
    float[] scores =
        new float[distinct.length == 0 ? 0 : (distinct[distinct.length - 1] & 0xFF) + 1];
    for (byte impact : distinct) {
      scores[impact & 0xFF] = (float) score(impact & 0xFF, scoring, weight);
    }
    return scores;
  }

  private double score(int impact, Scoring scoring, double weight) {
    int frequency = impact / NORMS + 1;
    return scoring.maxScore(
        weight * (frequency < FREQUENCIES ? frequency : maxFrequency), shortest(impact % NORMS));
  }

  /** Lengths up to 20 are kept exactly, and longer ones in steps of four norms. */
  private static int lengthClass(byte norm) {
    int value = norm & 0xFF;
    return value < 20 ? value : Math.min(NORMS - 1, 20 + (value - 20) / 4);
  }

  private static int shortest(int lengthClass) {
    return RecordLengths.decode(
        (byte) (lengthClass < 20 ? lengthClass : 20 + 4 * (lengthClass - 20)));
  }

  /** Returns the first position, from one on, whose record is the target or later. */
  int advance(int from, int target) {
    if (docs[from] >= target) {
      return from;
    }
    // Gallops, since the target is usually near.
    int low = from;
    int step = 1;
    int last = docs.length - 1;
    while (step < last - low && docs[low + step] < target) {
      low += step;
      step *= 2;
    }
    int high = step < last - low ? low + step : last;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      boolean before = docs[middle] < target;
      low = before ? middle : low;
      high = before ? high : middle;
    }
    return high;
  }

  void addTo(FixedBitSet records) {
    for (int i = 0; i < size(); i++) {
      records.set(docs[i]);
    }
  }

  /** Returns roughly how much memory this takes. */
  long bytes() {
    return 400 + 5L * docs.length + 8L * highPositions.length;
  }

  /** Takes records in order. */
  static final class Builder {
    private final int[] docs;
    private final byte[] impacts;
    private final boolean[] seen = new boolean[IMPACTS];
    private int[] highPositions = new int[0];
    private int[] highFrequencies = new int[0];
    private int size;
    private int highCount;
    private int maxFrequency;
    private long occurrences;

    Builder(int capacity) {
      docs = new int[capacity];
      impacts = new byte[capacity];
    }

    void add(int doc, int frequency, byte norm) {
      if (frequency >= FREQUENCIES) {
        highPositions = ArrayUtil.grow(highPositions, highCount + 1);
        highFrequencies = ArrayUtil.grow(highFrequencies, highCount + 1);
        highPositions[highCount] = size;
        highFrequencies[highCount++] = frequency;
      }
      int impact = (Math.min(frequency, FREQUENCIES) - 1) * NORMS + lengthClass(norm);
      seen[impact] = true;
      docs[size] = doc;
      impacts[size++] = (byte) impact;
      maxFrequency = Math.max(maxFrequency, frequency);
      occurrences += frequency;
    }

    Postings build() {
      return new Postings(this);
    }
  }
}
