package dev.clir.retrieval.internal.lucene;

import dev.clir.retrieval.internal.index.Field;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.util.SmallFloat;

/** The records' lengths as Lucene's norms round them, a byte each, for random access. */
public final class Lengths {
  private static final int[] DECODED = new int[256];

  static {
    for (int norm = 0; norm < DECODED.length; norm++) {
      DECODED[norm] = SmallFloat.byte4ToInt((byte) norm);
    }
  }

  private final List<LeafReaderContext> leaves;
  private final AtomicReferenceArray<byte[]> norms;

  Lengths(List<LeafReaderContext> leaves) {
    this.leaves = leaves;
    this.norms = new AtomicReferenceArray<>(leaves.size());
  }

  /** Returns a length as scoring sees it. */
  public static int rounded(int length) {
    return decode(SmallFloat.intToByte4(length));
  }

  static int decode(byte norm) {
    return DECODED[norm & 0xFF];
  }

  List<LeafReaderContext> leaves() {
    return leaves;
  }

  byte[] norms(LeafReaderContext leaf) throws IOException {
    byte[] bytes = norms.get(leaf.ord);
    if (bytes == null) {
      bytes = new byte[leaf.reader().maxDoc()];
      NumericDocValues values = leaf.reader().getNormValues(Field.TEXT.key());
      while (values != null && values.nextDoc() != NumericDocValues.NO_MORE_DOCS) {
        bytes[values.docID()] = (byte) values.longValue();
      }
      norms.set(leaf.ord, bytes);
    }
    return bytes;
  }
}
