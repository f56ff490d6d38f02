package dev.clir.translit.internal.phoneme;

import static dev.clir.translit.internal.phoneme.Phonemes.SIZE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Picks the candidates worth aligning, by vector-space retrieval: each candidate is a document of
 * phonemes, and each of the query's phonemes is expanded with those that it is transliterated from.
 * Unlike in Lin, Yang and Chen's filter, a term here counts for less the further it is from the
 * query phoneme's relative position. A bag of phonemes cannot tell tens of thousands of names
 * apart. Immutable.
 */
final class CandidateFilter {
  /** The distance, in phonemes, at which a term's weight falls to 0. */
  private static final float REACH = 2.5f;

  private static final int BINS = 1024;

  private final float[] expansions;

  /** For each length, the candidates that have it, and their phonemes concatenated. */
  private final int[][] members;

  private final byte[][] phonemes;
  private final int size;

  CandidateFilter(byte[][] candidates, float[] expansions) {
    this.expansions = expansions;
    size = candidates.length;
    int longest = Arrays.stream(candidates).mapToInt(units -> units.length).max().orElse(0);
    members = new int[longest + 1][];
    phonemes = new byte[longest + 1][];
    for (int length = 0; length <= longest; length++) {
      int wanted = length;
      members[length] =
          IntStream.range(0, size).filter(i -> candidates[i].length == wanted).toArray();
      phonemes[length] = new byte[length * members[length].length];
      for (int i = 0; i < members[length].length; i++) {
        System.arraycopy(candidates[members[length][i]], 0, phonemes[length], i * length, length);
      }
    }
  }

  /**
   * Returns the weight with which each foreign phoneme x is expanded to each English one y, from
   * how often they were paired: {@code MI(x,y) = log(p(x,y) / (p(x) p(y))) log f(x,y)} where that
   * is positive, divided by the number of phonemes that x expands to.
   */
  static float[] expansions(double[] counts) {
    double[] foreign = new double[SIZE];
    double[] english = new double[SIZE];
    double total = 0;
    for (int pair = 0; pair < counts.length; pair++) {
      foreign[pair / SIZE] += counts[pair];
      english[pair % SIZE] += counts[pair];
      total += counts[pair];
    }
    float[] weights = new float[SIZE * SIZE];
    for (int x = 1; x < SIZE; x++) {
      int gained = 0;
      for (int y = 1; y < SIZE; y++) {
        double f = counts[x * SIZE + y];
        double information =
            f > 1 ? Math.log(f * total / foreign[x] / english[y]) * Math.log(f) : 0;
        weights[x * SIZE + y] = (float) Math.max(0, information);
        gained += information > 0 ? 1 : 0;
      }
      for (int y = 1; y < SIZE; y++) {
        weights[x * SIZE + y] /= Math.max(1, gained);
      }
      weights[x * SIZE + x] = Math.max(1, weights[x * SIZE + x]);
    }
    return weights;
  }

  /** Returns the {@code keep} best candidates for a name's readings, in no order. */
  int[] shortlist(List<byte[]> readings, int keep) {
    float[] scores = new float[size];
    float best = Float.MIN_NORMAL;
    for (int length = 1; length < members.length; length++) {
      if (members[length].length > 0) {
        best = Math.max(best, score(length, query(readings, length), scores));
      }
    }
    return highest(scores, (BINS - 1) / best, Math.min(keep, size));
  }

  /** Returns the weight of each phoneme at each position of a candidate of some length. */
  private float[] query(List<byte[]> readings, int length) {
    float[] query = new float[length * SIZE];
    float norm = (float) (1 / Math.sqrt(length)); // Cosine length normalisation.
    for (byte[] reading : readings) {
      for (int i = 0; i < reading.length; i++) {
        float centre = (i + 0.5f) * length / reading.length - 0.5f;
        int last = Math.min(length - 1, (int) (centre + REACH));
        for (int j = Math.max(0, (int) Math.ceil(centre - REACH)); j <= last; j++) {
          float nearness = norm * (1 - Math.abs(j - centre) / REACH);
          for (int y = 0; y < SIZE; y++) {
            float weight = nearness * expansions[reading[i] * SIZE + y];
            query[j * SIZE + y] = Math.max(query[j * SIZE + y], weight);
          }
        }
      }
    }
    return query;
  }

  private float score(int length, float[] query, float[] scores) {
    byte[] units = phonemes[length];
    int[] candidates = members[length];
    float best = 0;
    for (int i = 0, at = 0; i < candidates.length; i++) {
      float sum = 0;
      for (int row = 0; row < query.length; row += SIZE) {
        sum += query[row + units[at++]];
      }
      scores[candidates[i]] = sum;
      best = sum > best ? sum : best;
    }
    return best;
  }

  /** Selects by a histogram, in linear time; within the last bin taken, earlier candidates win. */
  private static int[] highest(float[] scores, float scale, int keep) {
    int[] counts = new int[BINS];
    for (float score : scores) {
      counts[(int) (score * scale)]++;
    }
    int last = BINS - 1;
    int room = keep;
    while (counts[last] < room) {
      room -= counts[last--];
    }
    int[] kept = new int[keep];
    for (int i = 0, found = 0; found < keep; i++) {
      int bin = (int) (scores[i] * scale);
      if (bin > last || (bin == last && room-- > 0)) {
        kept[found++] = i;
      }
    }
    return kept;
  }
}
