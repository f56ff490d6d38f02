package dev.clir.retrieval.internal.lucene;

import dev.clir.retrieval.backend.Field;
import java.io.IOException;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.util.SmallFloat;
import org.jspecify.annotations.Nullable;

/** The records' lengths as Lucene's norms round them, a byte each, for random access. */
final class RecordLengths {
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
