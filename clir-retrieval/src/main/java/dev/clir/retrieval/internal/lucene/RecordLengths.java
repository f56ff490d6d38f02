package dev.clir.retrieval.internal.lucene;

import dev.clir.retrieval.backend.CaptionAnalyzer;
import dev.clir.retrieval.backend.Field;
import java.io.IOException;
import java.util.Optional;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiDocValues;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.util.SmallFloat;
import org.jspecify.annotations.Nullable;

/** The records' lengths as Lucene's norms round them, a byte each, for random access. */
final class RecordLengths {
  /** The exact length of a record that is too long for its norm to give it. */
  private static final String FIELD = "length";

  /** A norm gives any shorter length exactly. */
  private static final int MIN_ROUNDED = 40;

  private static final int[] DECODED = new int[256];

  static {
    for (int norm = 0; norm < DECODED.length; norm++) {
      DECODED[norm] = SmallFloat.byte4ToInt((byte) norm);
    }
  }

  private final IndexReader reader;
  private byte @Nullable [] norms;

  RecordLengths(IndexReader reader) {
    this.reader = reader;
  }

  /** Returns the field that lets a record's length be subtracted once it is deleted, if needed. */
  static Optional<IndexableField> field(int length) {
    return length < MIN_ROUNDED
        ? Optional.empty()
        : Optional.of(new NumericDocValuesField(FIELD, length));
  }

  /** Returns the exact total length of some records, which are in order. */
  long total(int[] docs, CaptionAnalyzer analyzer) throws IOException {
    if (docs.length == 0) {
      return 0;
    }
    byte[] all = norms();
    NumericDocValues exact = MultiDocValues.getNumericValues(reader, FIELD);
    StoredRecords records = new StoredRecords(reader);
    long total = 0;
    for (int doc : docs) {
      if (decode(all[doc]) < MIN_ROUNDED) {
        total += decode(all[doc]);
      } else if (exact != null && exact.advanceExact(doc)) {
        total += exact.longValue();
      } else {
        // The field is optional in format 1.
        total += analyzer.analyze(records.caption(doc)).length();
      }
    }
    return total;
  }

  static int decode(byte norm) {
    return DECODED[norm & 0xFF];
  }

  synchronized byte[] norms() throws IOException {
    if (norms == null) {
      byte[] all = new byte[reader.maxDoc()];
      for (LeafReaderContext leaf : reader.leaves()) {
        NumericDocValues values = leaf.reader().getNormValues(Field.TEXT.key());
        while (values != null && values.nextDoc() != NumericDocValues.NO_MORE_DOCS) {
          all[leaf.docBase + values.docID()] = (byte) values.longValue();
        }
      }
      norms = all;
    }
    return norms;
  }
}
