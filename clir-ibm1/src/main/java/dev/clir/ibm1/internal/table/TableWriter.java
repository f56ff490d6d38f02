package dev.clir.ibm1.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clir.ibm1.internal.SingleLine;
import dev.clir.ibm1.internal.corpus.WordIds;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** Writes clir's table format, directly as bytes because a full table has millions of lines. */
public final class TableWriter {
  static final String KIND = "translation-table";
  static final int VERSION = 1;

  private static final int BUFFER = 1 << 18;

  private final OutputStream out;

  /** Each English word and a tab, concatenated so that they stay in the processor's cache. */
  private final byte[] english;

  private final int[] starts;
  private byte[] buffer = new byte[BUFFER];
  private int used;

  private TableWriter(OutputStream out, WordIds words) {
    this.out = out;
    ByteArrayOutputStream cells = new ByteArrayOutputStream();
    starts = new int[words.size() + 1];
    for (int e = 0; e < words.size(); e++) {
      cells.writeBytes(words.word(e).getBytes(UTF_8));
      cells.write('\t');
      starts[e + 1] = cells.size();
    }
    english = cells.toByteArray();
  }

  public static void write(
      PackedTable table, List<String> comments, OutputStream bytes, boolean gzip)
      throws IOException {
    try (OutputStream out = gzip ? new GZIPOutputStream(bytes, 1 << 16) : bytes) {
      StringBuilder header = new StringBuilder("# clir " + KIND + " " + VERSION + "\n");
      for (String comment : comments) {
        header.append("# ").append(SingleLine.of(comment)).append('\n');
      }
      out.write(header.toString().getBytes(UTF_8));
      TableWriter writer = new TableWriter(out, table.english);
      for (int f = 0; f < table.rows.length; f++) {
        writer.row((table.foreign.word(f) + '\t').getBytes(UTF_8), table.rows[f]);
      }
      writer.flush(0);
    }
  }

  private void row(byte[] foreign, long[] entries) throws IOException {
    for (long entry : entries) {
      int e = PackedTable.englishId(entry);
      int length = starts[e + 1] - starts[e];
      int room = foreign.length + length + ProbabilityFormat.MAX_LENGTH + 1;
      if (used + room > buffer.length) {
        flush(room);
      }
      System.arraycopy(foreign, 0, buffer, used, foreign.length);
      System.arraycopy(english, starts[e], buffer, used + foreign.length, length);
      used =
          ProbabilityFormat.write(
              PackedTable.probability(entry), buffer, used + foreign.length + length);
      buffer[used++] = '\n';
    }
  }

  private void flush(int room) throws IOException {
    out.write(buffer, 0, used);
    used = 0;
    if (room > buffer.length) {
      buffer = new byte[room];
    }
  }
}
