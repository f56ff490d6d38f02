package dev.clir.embed.internal.tokenize;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.SortedMap;

/**
 * A vocabulary that is searched in a mapped buffer for every piece that starts a string. The pieces
 * are sorted, so those with a given prefix are a range, which each further char narrows. Immutable.
 *
 * <p>The layout is the number of pieces; for each, where its chars end, its id and its score; and
 * the chars.
 */
final class PieceTable {
  /**
   * A piece's entry.
   *
   * @param score its log probability, in a model that has them
   */
  record Piece(int id, double score) {}

  /** Takes a piece that the text has, up to an offset. */
  @FunctionalInterface
  interface Visitor {
    void visit(int end, int id, double score);
  }

  private static final int ENTRY_BYTES = 2 * Integer.BYTES + Double.BYTES;

  private final ByteBuffer entries;
  private final ByteBuffer chars;
  private final int size;

  /** Opens the table that fills the rest of a buffer. */
  PieceTable(ByteBuffer in) {
    size = in.getInt();
    entries = in.slice();
    chars = in.position(in.position() + size * ENTRY_BYTES).slice();
  }

  static void write(SortedMap<String, Piece> pieces, DataOutput out) throws IOException {
    out.writeInt(pieces.size());
    int end = 0;
    for (Map.Entry<String, Piece> entry : pieces.entrySet()) {
      end += entry.getKey().length();
      out.writeInt(end);
      out.writeInt(entry.getValue().id());
      out.writeDouble(entry.getValue().score());
    }
    for (String piece : pieces.keySet()) {
      out.writeChars(piece);
    }
  }

  /** Visits the pieces that a text has at an offset, from the shortest to the longest. */
  void prefixes(String text, int from, Visitor visitor) {
    int low = 0;
    int high = size;
    for (int depth = 0; low < high && from + depth < text.length(); depth++) {
      char c = text.charAt(from + depth);
      low = firstAtLeast(c, depth, low, high);
      high = firstAtLeast(c + 1, depth, low, high);
      if (low < high && charAt(low, depth + 1) < 0) {
        int entry = low * ENTRY_BYTES;
        visitor.visit(
            from + depth + 1,
            entries.getInt(entry + Integer.BYTES),
            entries.getDouble(entry + 2 * Integer.BYTES));
      }
    }
  }

  private int firstAtLeast(int c, int depth, int from, int to) {
    int low = from;
    for (int high = to; low < high; ) {
      int middle = (low + high) >>> 1;
      if (charAt(middle, depth) < c) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns a piece's char, or -1 past its end. */
  private int charAt(int piece, int depth) {
    int at = (piece == 0 ? 0 : end(piece - 1)) + depth;
    return at < end(piece) ? chars.getChar(at * Character.BYTES) : -1;
  }

  private int end(int piece) {
    return entries.getInt(piece * ENTRY_BYTES);
  }
}
