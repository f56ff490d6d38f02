package dev.clir.retrieval.collection.internal.format;

import dev.clir.core.InputException;
import dev.clir.core.LineReader;
import dev.clir.core.format.RowReader.Row;
import dev.clir.core.support.Cells;
import dev.clir.core.support.ExpansionLimit;
import dev.clir.retrieval.collection.internal.records.RecordCollector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/**
 * Reads Excel workbooks. The visible sheet that names the most standard fields is read, and with it
 * any other that has the same columns. A row's number stands for its line.
 */
public final class XlsxFormat {
  private final RecordCollector collector;
  private final ReadableWorkbook book;

  private XlsxFormat(RecordCollector collector, ReadableWorkbook book) {
    this.collector = collector;
    this.book = book;
  }

  public static void read(Path file, RecordCollector collector) throws IOException {
    try (ReadableWorkbook book =
        parsing(
            collector,
            () -> {
              try (ZipFile zip = new ZipFile(file.toFile())) {
                check(zip, Files.size(file), collector);
                boolean styled = zip.stream().anyMatch(e -> e.getName().endsWith("styles.xml"));
                return new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, true));
              }
            })) {
      new XlsxFormat(collector, book).read();
    }
  }

  private void read() throws IOException {
    Map<Sheet, List<Row>> samples = new LinkedHashMap<>();
    TableHeader best = null;
    for (Sheet sheet : book.getSheets().toList()) {
      List<Row> sample =
          sheet.getVisibility() != SheetVisibility.VISIBLE
              ? List.of()
              : parsing(collector, () -> sample(sheet));
      if (!sample.isEmpty()) {
        samples.put(sheet, sample);
        TableHeader header = TableHeader.find(sample, collector.mapping());
        if (header != null && (best == null || header.recognised() > best.recognised())) {
          best = header;
        }
      }
    }
    for (Map.Entry<Sheet, List<Row>> sheet : samples.entrySet()) {
      if (best == null) {
        throw collector.noText(sheet.getValue().get(0).cells());
      }
      TableHeader header = TableHeader.find(sheet.getValue(), collector.mapping());
      if (header != null && header.keys().equals(best.keys())) {
        header.warnOfRowsAbove(sheet.getValue(), collector);
        read(sheet.getKey(), header);
      } else {
        collector.warn(
            "the sheet "
                + Cells.quote(sheet.getKey().getName())
                + " has other columns and is left out; to index it, save it on its own");
      }
    }
  }

  private List<Row> sample(Sheet sheet) throws IOException {
    try (Stream<Row> rows = rows(sheet)) {
      return rows.limit(TableFormat.SAMPLE_ROWS).toList();
    }
  }

  private void read(Sheet sheet, TableHeader header) throws IOException {
    try (Stream<Row> stream = parsing(collector, () -> rows(sheet))) {
      Iterator<Row> rows = stream.iterator();
      while (parsing(collector, rows::hasNext)) {
        Row row = rows.next();
        if (row.line() > header.line() && !row.cells().equals(header.columns())) {
          // Unlike in CSV, an extra cell cannot be a quoting error, so it is kept.
          List<String> columns = new ArrayList<>(header.columns());
          columns.addAll(Collections.nCopies(Math.max(0, row.width() - columns.size()), ""));
          collector.accept(row.line(), collector.layout(columns), row.cells());
        }
      }
    }
  }

  private Stream<Row> rows(Sheet sheet) throws IOException {
    return sheet
        .openStream()
        .map(
            row ->
                new Row(
                    row.getRowNum(),
                    row.stream().map(cell -> XlsxCells.text(cell, book.isDate1904())).toList(),
                    false))
        .filter(row -> row.width() > 0);
  }

  /** Checks sizes and checksums, since the library buffers each value whole and ignores CRCs. */
  private static void check(ZipFile zip, long compressed, RecordCollector collector)
      throws IOException {
    long expanded = 0;
    byte[] block = new byte[1 << 16];
    if (zip.getEntry("[Content_Types].xml") == null) {
      throw InputException.in(
          collector.source(),
          "is a zip archive, not an xlsx workbook",
          "unpack it, or save as xlsx");
    }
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

  /** Calls the library, which throws all kinds of exceptions on damaged files. */
  private static <T> T parsing(RecordCollector collector, Callable<@Nullable T> step) {
    try {
      return Objects.requireNonNull(step.call());
    } catch (InputException e) {
      throw e;
    } catch (Exception e) {
      throw InputException.in(
              collector.source(),
              "is damaged, or not an xlsx workbook",
              "save it again as xlsx or CSV")
          .causedBy(e);
    }
  }
}
