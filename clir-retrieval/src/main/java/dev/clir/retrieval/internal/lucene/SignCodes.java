package dev.clir.retrieval.internal.lucene;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiBits;
import org.apache.lucene.index.MultiDocValues;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * The signs of every vector's components, on the heap, for a first cut of the nearest neighbours.
 * The Hamming distance between two codes estimates the angle between their vectors (Charikar 2002).
 *
 * <p>A scan reads 48 bytes for a vector of 384 dimensions. Unlike a graph, it needs no building,
 * and its result does not depend on the order in which the vectors came.
 */
final class SignCodes {
  private final long[] codes;
  private final int words;
  private final int size;
  private final @Nullable Bits live;

  SignCodes(IndexReader reader, int dimensions) throws IOException {
    words = FixedBitSet.bits2words(dimensions);
    size = reader.maxDoc();
    live = MultiBits.getLiveDocs(reader);
    codes = new long[Math.multiplyExact(size, words)];
    BinaryDocValues values = MultiDocValues.getBinaryValues(reader, VectorDocuments.SIGNS);
    while (values != null && values.nextDoc() != NO_MORE_DOCS) {
      BytesRef code = values.binaryValue();
      ByteBuffer.wrap(code.bytes, code.offset, code.length)
          .asLongBuffer()
          .get(codes, values.docID() * words, words);
    }
  }

  /** Returns a vector's code as it is stored. */
  static BytesRef encode(byte[] vector) {
    long[] signs = signs(vector);
    ByteBuffer bytes = ByteBuffer.allocate(signs.length * Long.BYTES);
    bytes.asLongBuffer().put(signs);
    return new BytesRef(bytes.array());
  }

  private static long[] signs(byte[] vector) {
    FixedBitSet signs = new FixedBitSet(vector.length);
    for (int i = 0; i < vector.length; i++) {
      if (vector[i] > 0) {
        signs.set(i);
      }
    }
    return signs.getBits();
  }

  /** Returns at least so many live documents closest to a vector, with all that tie for last. */
  int[] closest(byte[] vector, int count) {
    long[] query = signs(vector);
    int[] atDistance = new int[words * Long.SIZE + 1];
    long[] kept = new long[64];
    int length = 0;
    int limit = atDistance.length - 1;
    int withinLimit = 0;
    for (int doc = 0; doc < size; doc++) {
      int distance = distance(query, doc * words);
      if (distance <= limit && (live == null || live.get(doc))) {
        kept = length < kept.length ? kept : Arrays.copyOf(kept, 2 * length);
        kept[length++] = ((long) distance << Integer.SIZE) | doc;
        atDistance[distance]++;
        withinLimit++;
        while (withinLimit - atDistance[limit] >= count) {
          withinLimit -= atDistance[limit--];
        }
      }
    }
    int farthest = limit;
    return Arrays.stream(kept, 0, length)
        .filter(entry -> entry >>> Integer.SIZE <= farthest)
        .mapToInt(entry -> (int) entry)
        .toArray();
  }

  private int distance(long[] query, int start) {
    int distance = 0;
    for (int i = 0; i < query.length; i++) {
      distance += Long.bitCount(query[i] ^ codes[start + i]);
    }
    return distance;
  }
}
