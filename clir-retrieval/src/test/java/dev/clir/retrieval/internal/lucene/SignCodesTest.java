package dev.clir.retrieval.internal.lucene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;
import org.junit.jupiter.api.Test;

class SignCodesTest {
  private static final int DIMENSIONS = 150;
  private static final int SIZE = 6000;

  private final Random random = new Random(1);
  private final byte[][] vectors = new byte[SIZE][DIMENSIONS];
  private final BitVectors codes = new BitVectors(SIZE, 3);
  private final FixedBitSet live = new FixedBitSet(SIZE);

  /** Makes vectors around 100 topics, and deletes a tenth of them. */
  SignCodesTest() {
    for (int doc = 0; doc < SIZE; doc++) {
      Random topic = new Random(7919L * random.nextInt(100));
      for (int i = 0; i < DIMENSIONS; i++) {
        vectors[doc][i] = (byte) (topic.nextInt(101) - 50 + random.nextInt(81) - 40);
        codes.bits[3 * doc + i / 64] |= (vectors[doc][i] > 0 ? 1L : 0L) << i;
      }
      if (doc % 10 != 0) {
        live.set(doc);
      }
    }
  }

  private int[] bruteForce(byte[] query, int count) {
    long[] distances = new long[SIZE];
    Arrays.setAll(
        distances,
        doc ->
            live.get(doc)
                ? IntStream.range(0, DIMENSIONS)
                    .filter(i -> (query[i] > 0) != (vectors[doc][i] > 0))
                    .count()
                : DIMENSIONS + 1);
    long last = Arrays.stream(distances).sorted().toArray()[count - 1];
    return IntStream.range(0, SIZE).filter(doc -> distances[doc] <= last).toArray();
  }

  @Test
  void aWholeScanIsExact() {
    SignCodes all = new SignCodes(codes, live, SIZE);
    for (int trial = 0; trial < 20; trial++) {
      byte[] query = vectors[random.nextInt(SIZE)];
      int count = 1 + random.nextInt(200);

      assertThat(all.closest(query, count)).containsExactly(bruteForce(query, count));
    }
    assertThat(new SignCodes(new BitVectors(0, 3), null, SIZE).closest(vectors[0], 5)).isEmpty();
  }

  @Test
  void anEighthOfTheCellsHoldNearlyAllTheNeighbours() {
    SignCodes some = new SignCodes(codes, live, 1);
    double recall = 0;
    for (int trial = 0; trial < 50; trial++) {
      byte[] query = vectors[random.nextInt(SIZE)];
      int[] found = some.closest(query, 20);
      int[] wanted = bruteForce(query, 20);

      assertThat(Arrays.stream(found)).allMatch(live::get);
      recall +=
          (double) Arrays.stream(wanted).filter(doc -> Arrays.binarySearch(found, doc) >= 0).count()
              / wanted.length;
    }
    assertThat(recall / 50).isGreaterThan(0.95);
  }
}
