package dev.clir.retrieval.collection.internal.format;

import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import dev.clir.retrieval.collection.internal.columns.RowCollector;
import dev.clir.retrieval.collection.internal.exchange.XmlFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Detects a file's format from its content, and calls the reader for it. */
final class Formats {
  /** How many characters are examined to detect the format. */
  private static final int SAMPLE_LENGTH = 1 << 16;

  /** The same in a folder, which has many small files and no tables. */
  private static final int FOLDER_SAMPLE_LENGTH = 1 << 14;

  private Formats() {}

  static void read(TextSource source, RowCollector collector) throws IOException {
    collector.begin(source);
    Path file = source.path().filter(Files::isRegularFile).orElse(null);
    if (file != null && !collector.isInFolder() && isZip(source)) {
      Workbooks.read(file, collector);
      return;
    }
    try (LineReader lines = source.open()) {
      String start = lines.peek(collector.isInFolder() ? FOLDER_SAMPLE_LENGTH : SAMPLE_LENGTH);
      if (JsonFormat.matches(start)) {
        JsonFormat.read(lines, start, collector);
      } else if (SgmlFormat.matches(start)) {
        SgmlFormat.read(lines, collector);
      } else if (XmlFormat.matches(start)) {
        XmlFormat.read(lines, start, collector);
      } else if (collector.isInFolder()) {
        collector.reject(1, "is neither JSON nor XML", "move it away, or give --skip-bad");
      } else {
        TableFormat.read(lines, start, collector);
      }
    }
  }

  private static boolean isZip(TextSource source) throws IOException {
    try (InputStream in = source.openBytes()) {
      return Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
    }
  }
}
