package dev.clir.retrieval.internal.lucene;

import com.google.common.primitives.Longs;
import dev.clir.retrieval.backend.EmbeddedText;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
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
    byte[] text = value.text().getBytes(StandardCharsets.UTF_8);
    ByteBuffer bytes =
        ByteBuffer.allocate(
            value.vector().length + text.length + value.tokens().length + 2 * Integer.BYTES);
    bytes.put(value.vector()).putInt(text.length).put(text).put(value.tokens());
    bytes.putInt(checksum(bytes.array(), 0, bytes.position()));
    return List.of(
        new StringField(KEY, term(EmbeddedText.key(value.text())), Field.Store.NO),
        new BinaryDocValuesField(SIGNS, SignCodes.encode(value.vector())),
        new BinaryDocValuesField(VALUE, new BytesRef(bytes.array())));
  }

  /** Reads some documents, in the order of their numbers. It sorts the array that it is given. */
  static List<EmbeddedText> read(IndexReader reader, int[] docs, int dimensions)
      throws IOException {
    Arrays.sort(docs);
    BinaryDocValues values = MultiDocValues.getBinaryValues(reader, VALUE);
    EmbeddedText[] read = new EmbeddedText[docs.length];
    for (int i = 0; i < docs.length; i++) {
      if (values == null || !values.advanceExact(docs[i])) {
        throw new CorruptIndexException("a value is missing", VALUE);
      }
      read[i] = decode(values.binaryValue(), dimensions);
    }
    return Arrays.asList(read);
  }

  private static EmbeddedText decode(BytesRef stored, int dimensions) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(stored.bytes, stored.offset, stored.length);
    int length = stored.length - Integer.BYTES;
    if (checksum(stored.bytes, stored.offset, length) != in.getInt(stored.offset + length)) {
      throw new CorruptIndexException("a value's checksum is wrong", VALUE);
    }
    byte[] vector = take(in, dimensions);
    String text = new String(take(in, in.getInt()), StandardCharsets.UTF_8);
    return new EmbeddedText(text, vector, take(in, in.remaining() - Integer.BYTES));
  }

  private static byte[] take(ByteBuffer in, int length) {
    byte[] bytes = new byte[length];
    in.get(bytes);
    return bytes;
  }

  private static int checksum(byte[] bytes, int offset, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, offset, length);
    return (int) crc.getValue();
  }
}
