package dev.clir.retrieval.internal.lucene;

import dev.clir.retrieval.collection.Caption;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.util.BytesRef;

/**
 * Whole records, each as one doc value that starts with its id. Stored fields would be smaller, but
 * a search reads a hundred records for a rare word, and each would cost a block's decompression. An
 * instance serves one thread.
 */
final class StoredRecords {
  private static final String FIELD = "record";

  private final List<LeafReaderContext> leaves;
  private BinaryDocValues values = DocValues.emptyBinary();
  private int docBase;
  private int end;

  StoredRecords(IndexReader reader) {
    leaves = reader.leaves();
  }

  static IndexableField field(Caption caption, ByteBuffersDataOutput buffer) {
    buffer.reset();
    buffer.writeString(caption.id());
    buffer.writeString(caption.title());
    buffer.writeString(caption.description());
    buffer.writeString(caption.author());
    buffer.writeString(caption.location());
    buffer.writeString(caption.date());
    buffer.writeString(caption.image());
    try {
      buffer.writeVInt(caption.categories().size());
    } catch (IOException e) {
      throw new AssertionError("a buffer in memory cannot fail", e);
    }
    caption.categories().forEach(buffer::writeString);
    for (Map.Entry<String, String> column : caption.extra().entrySet()) {
      buffer.writeString(column.getKey());
      buffer.writeString(column.getValue());
    }
    return new BinaryDocValuesField(FIELD, new BytesRef(buffer.toArrayCopy()));
  }

  String id(int doc) throws IOException {
    return string(seek(doc));
  }

  Caption caption(int doc) throws IOException {
    ByteArrayDataInput in = seek(doc);
    Caption.Builder caption =
        Caption.builder(string(in))
            .title(string(in))
            .description(string(in))
            .author(string(in))
            .location(string(in))
            .date(string(in))
            .image(string(in));
    List<String> categories = new ArrayList<>();
    for (int count = in.readVInt(); count > 0; count--) {
      categories.add(string(in));
    }
    while (!in.eof()) {
      caption.extra(string(in), string(in));
    }
    return caption.categories(categories).build();
  }

  /** A damaged length must not be taken for a request for gigabytes. */
  private static String string(ByteArrayDataInput in) throws IOException {
    int start = in.getPosition();
    if (in.readVInt() > in.length() - in.getPosition()) {
      throw new CorruptIndexException("a text runs past the end of its record", FIELD);
    }
    in.setPosition(start);
    return in.readString();
  }

  /** Doc values are read forwards, so going back opens them again. */
  private ByteArrayDataInput seek(int doc) throws IOException {
    if (doc >= end || doc < docBase + Math.max(0, values.docID())) {
      LeafReaderContext leaf = leaves.get(ReaderUtil.subIndex(doc, leaves));
      values = DocValues.getBinary(leaf.reader(), FIELD);
      docBase = leaf.docBase;
      end = docBase + leaf.reader().maxDoc();
    }
    if (!values.advanceExact(doc - docBase)) {
      throw new CorruptIndexException("a record is missing", FIELD);
    }
    BytesRef bytes = values.binaryValue();
    return new ByteArrayDataInput(bytes.bytes, bytes.offset, bytes.length);
  }
}
