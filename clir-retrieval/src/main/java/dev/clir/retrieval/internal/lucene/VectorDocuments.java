package dev.clir.retrieval.internal.lucene;

import com.google.common.primitives.Longs;
import dev.clir.retrieval.backend.EmbeddedText;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.MultiDocValues;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * The Lucene document of an {@link EmbeddedText}: its key as a term, the signs of its vector, and
 * all of it as one doc value. That ends in a checksum, as a damaged vector would go unnoticed.
 */
final class VectorDocuments {
  static final String KEY = "key";
  static final String SIGNS = "signs";
  private static final String VALUE = "value";

  private VectorDocuments() {}

  static BytesRef term(long key) {
    return new BytesRef(Longs.toByteArray(key));
  }

  static long key(BytesRef term) {
    return ByteBuffer.wrap(term.bytes, term.offset, term.length).getLong();
  }

  static List<IndexableField> of(EmbeddedText value) {
    byte[] stored = value.toBytes();
    ByteBuffer bytes = ByteBuffer.allocate(stored.length + Integer.BYTES);
    bytes.put(stored).putInt(checksum(stored, 0, stored.length));
    return List.of(
        new StringField(KEY, term(EmbeddedText.key(value.text())), Field.Store.NO),
        new BinaryDocValuesField(SIGNS, SignCodes.encode(value.vector())),
        new BinaryDocValuesField(VALUE, new BytesRef(bytes.array())));
  }

  /**
   * Returns so many of some documents, in ascending order, whose vectors are closest to another,
   * with all that tie for last. It decodes nothing else of them.
   */
  static int[] closest(IndexReader reader, int[] docs, byte[] vector, int count)
      throws IOException {
    if (docs.length <= count) {
      return docs;
    }
    BinaryDocValues values = MultiDocValues.getBinaryValues(reader, VALUE);
    double[] cosines = new double[docs.length];
    for (int i = 0; i < docs.length; i++) {
      BytesRef stored = value(values, docs[i]);
      cosines[i] = EmbeddedText.cosine(vector, stored.bytes, stored.offset);
    }
    double least =
        Arrays.stream(cosines).sorted().skip(docs.length - count).findFirst().orElseThrow();
    return IntStream.range(0, docs.length)
        .filter(i -> cosines[i] >= least)
        .map(i -> docs[i])
        .toArray();
  }

  private static BytesRef value(@Nullable BinaryDocValues values, int doc) throws IOException {
    if (values == null || !values.advanceExact(doc)) {
      throw new CorruptIndexException("a value is missing", VALUE);
    }
    return values.binaryValue();
  }

  /** Reads some documents, in the order of their numbers. It sorts the array that it is given. */
  static List<EmbeddedText> read(IndexReader reader, int[] docs, int dimensions)
      throws IOException {
    Arrays.sort(docs);
    BinaryDocValues values = MultiDocValues.getBinaryValues(reader, VALUE);
    EmbeddedText[] read = new EmbeddedText[docs.length];
    for (int i = 0; i < docs.length; i++) {
      read[i] = decode(value(values, docs[i]), dimensions);
    }
    return Arrays.asList(read);
  }

  private static EmbeddedText decode(BytesRef stored, int dimensions) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(stored.bytes, stored.offset, stored.length);
    int length = stored.length - Integer.BYTES;
    if (checksum(stored.bytes, stored.offset, length) != in.getInt(stored.offset + length)) {
      throw new CorruptIndexException("a value's checksum is wrong", VALUE);
    }
    return EmbeddedText.read(in.limit(stored.offset + length), dimensions);
  }

  private static int checksum(byte[] bytes, int offset, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, offset, length);
    return (int) crc.getValue();
  }
}
