package dev.clir.retrieval.collection.internal.format;

import dev.clir.core.InputException;
import dev.clir.core.LineReader;
import dev.clir.core.format.RowReader.Row;
import dev.clir.core.support.Cells;
import dev.clir.core.support.ExpansionLimit;
import dev.clir.retrieval.collection.internal.columns.RowCollector;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * Reads xlsx and ODS workbooks. The visible sheet that names the most standard fields is read, and
 * with it any other that has the same columns.
 */
final class Workbooks {
  /** A visible sheet's first rows that are not blank. */
  record SheetSample(String name, List<Row> rows) {}

  private Workbooks() {}

  static void read(Path file, RowCollector collector) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.getEntry("[Content_Types].xml") != null) {
        check(zip, Files.size(file), collector);
        XlsxFormat.read(file, zip, collector);
      } else if (zip.getEntry(OdsFormat.CONTENT) != null) {
        check(zip, Files.size(file), collector);
        OdsFormat.read(zip, Files.size(file), collector);
      } else {
        throw InputException.in(
            collector.source(),
            "is a zip archive, not an xlsx or ODS workbook",
            "unpack it, or save as xlsx");
      }
    } catch (ZipException | EOFException e) {
      throw InputException.in(
              collector.source(),
              "is damaged, or not an xlsx or ODS workbook",
              "save it again as xlsx, ODS or CSV")
          .causedBy(e);
    }
  }

  /** Returns the headers of the sheets to read, by their places in the list. Warns of the rest. */
  static Map<Integer, TableHeader> choose(List<SheetSample> sheets, RowCollector collector) {
    TableHeader best = null;
    for (SheetSample sheet : sheets) {
      TableHeader header = TableHeader.find(sheet.rows, collector.mapping());
      if (header != null && (best == null || header.recognised() > best.recognised())) {
        best = header;
      }
    }
    Map<Integer, TableHeader> chosen = new LinkedHashMap<>();
    for (int i = 0; i < sheets.size(); i++) {
      SheetSample sheet = sheets.get(i);
      if (sheet.rows.isEmpty()) {
        continue;
      } else if (best == null) {
        throw collector.noText(sheet.rows.get(0).cells());
      }
      TableHeader header = TableHeader.find(sheet.rows, collector.mapping());
      if (header != null && header.keys().equals(best.keys())) {
        header.warnOfRowsAbove(sheet.rows, collector);
        chosen.put(i, header);
      } else {
        collector.warn(
            "the sheet "
                + Cells.quote(sheet.name)
                + " has other columns and is left out; to index it, save it on its own");
      }
    }
    return chosen;
  }

  /** Passes on a row, if it is below the header. */
  static void accept(Row row, TableHeader header, RowCollector collector) throws IOException {
    if (row.line() > header.line() && !row.cells().equals(header.columns())) {
      // Unlike in CSV, an extra cell cannot be a quoting error, so it is kept.
      List<String> columns = new ArrayList<>(header.columns());
      columns.addAll(Collections.nCopies(Math.max(0, row.width() - columns.size()), ""));
      collector.accept(row.line(), columns, row.cells());
    }
  }

  /** Checks sizes and checksums, since the parsers buffer each value whole and ignore CRCs. */
  private static void check(ZipFile zip, long compressed, RowCollector collector)
      throws IOException {
    long expanded = 0;
    byte[] block = new byte[1 << 16];
    for (ZipEntry entry : Collections.list(zip.entries())) {
      if (!entry.getName().endsWith(".xml") && !entry.getName().endsWith(".rels")) {
        continue;
      }
      try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
        int run = 0;
        for (int read = in.read(block); read >= 0; read = in.read(block)) {
          expanded += read;
          if (ExpansionLimit.isExceeded(compressed, expanded)) {
            throw InputException.in(
                collector.source(), ExpansionLimit.PROBLEM, ExpansionLimit.REMEDY);
          }
          for (int i = 0; i < read; i++) {
            run = block[i] == '<' ? 0 : run + 1;
          }
          if (run > LineReader.MAX_LINE_LENGTH) {
            throw InputException.in(
                collector.source(),
                "a cell is longer than " + LineReader.MAX_LINE_LENGTH + " bytes",
                "check that this is the right file");
          }
        }
        if (in.getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException("wrong checksum for " + entry.getName());
        }
      }
    }
  }
}
