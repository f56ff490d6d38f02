package dev.clir.retrieval.internal.lucene;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiBits;
import org.apache.lucene.index.MultiDocValues;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * The signs of every vector's components, on the heap, for a first cut of the nearest neighbours.
 * The Hamming distance between two codes estimates the angle between their vectors (Charikar 2002).
 *
 * <p>A scan reads 48 bytes for a vector of 384 dimensions. Where that is too much, the codes are
 * sorted into {@link CodeCells} as they are loaded, and only the closest cells are scanned. Unlike
 * a graph, neither costs anything when the index is written or merged.
 */
final class SignCodes {
  /** So many codes are scanned at least, which takes well under a millisecond. */
  private static final int MIN_SCANNED = 80_000;

  /** And at least one in so many. */
  private static final int SCANNED_SHARE = 8;

  /** The live documents' codes, cell by cell. */
  private final BitVectors codes;

  private final int[] docs;
  private final int[] cellStarts;
  private final BitVectors centroids;
  private final int minScanned;

  SignCodes(IndexReader reader, int dimensions) throws IOException {
    this(read(reader, dimensions), MultiBits.getLiveDocs(reader), MIN_SCANNED);
  }

  SignCodes(BitVectors byDoc, @Nullable Bits live, int minScanned) {
    int[] all = IntStream.range(0, byDoc.size()).filter(d -> live == null || live.get(d)).toArray();
    CodeCells cells = new CodeCells(byDoc, all, all.length > minScanned ? 2 : 0);
    this.minScanned = Math.max(minScanned, all.length / SCANNED_SHARE);
    centroids = cells.centroids;
    docs = cells.members.stream().flatMapToInt(Arrays::stream).toArray();
    cellStarts = new int[centroids.size() + 1];
    for (int cell = 0; cell < centroids.size(); cell++) {
      cellStarts[cell + 1] = cellStarts[cell] + cells.members.get(cell).length;
    }
    codes = new BitVectors(docs.length, byDoc.words);
    for (int i = 0; i < docs.length; i++) {
      codes.set(i, byDoc, docs[i]);
    }
  }

  private static BitVectors read(IndexReader reader, int dimensions) throws IOException {
    BitVectors codes = new BitVectors(reader.maxDoc(), FixedBitSet.bits2words(dimensions));
    BinaryDocValues values = MultiDocValues.getBinaryValues(reader, VectorDocuments.SIGNS);
    while (values != null && values.nextDoc() != NO_MORE_DOCS) {
      BytesRef code = values.binaryValue();
      ByteBuffer.wrap(code.bytes, code.offset, code.length)
          .asLongBuffer()
          .get(codes.bits, values.docID() * codes.words, codes.words);
    }
    return codes;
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

  /**
   * Returns so many of the scanned documents that are closest to a vector, with all that tie for
   * last, in ascending order.
   */
  int[] closest(byte[] vector, int count) {
    BitVectors query = new BitVectors(signs(vector), codes.words);
    Nearest nearest = new Nearest(count, codes.words * Long.SIZE);
    long[] cells = new long[centroids.size()];
    Arrays.setAll(
        cells, cell -> ((long) centroids.distance(cell, query, 0) << Integer.SIZE) | cell);
    Arrays.sort(cells);
    for (int next = 0, scanned = 0;
        next < cells.length && scanned < Math.max(minScanned, count);
        next++) {
      int cell = (int) cells[next];
      scan(cellStarts[cell], cellStarts[cell + 1], query, nearest);
      scanned += cellStarts[cell + 1] - cellStarts[cell];
    }
    return nearest.docs();
  }

  private void scan(int from, int to, BitVectors query, Nearest nearest) {
    for (int i = from; i < to; i++) {
      int distance = codes.distance(i, query, 0);
      if (distance <= nearest.limit) {
        nearest.add(docs[i], distance);
      }
    }
  }

  /** Keeps the closest documents by counting those at each distance, which needs no heap. */
  private static final class Nearest {
    private final int count;
    private final int[] atDistance;
    private long[] kept = new long[64];
    private int length;
    private int withinLimit;

    /** The greatest distance that may still be among the closest. */
    int limit;

    Nearest(int count, int maxDistance) {
      this.count = count;
      atDistance = new int[maxDistance + 1];
      limit = maxDistance;
    }

    void add(int doc, int distance) {
      kept = ArrayUtil.grow(kept, length + 1);
      kept[length++] = ((long) distance << Integer.SIZE) | doc;
      atDistance[distance]++;
      withinLimit++;
      while (withinLimit - atDistance[limit] >= count) {
        withinLimit -= atDistance[limit--];
      }
    }

    int[] docs() {
      return Arrays.stream(kept, 0, length)
          .filter(entry -> entry >>> Integer.SIZE <= limit)
          .mapToInt(entry -> (int) entry)
          .sorted()
          .toArray();
    }
  }
}
