package dev.clir.retrieval.collection.internal.format;

import dev.clir.core.InputException;
import dev.clir.core.format.RowReader.Row;
import dev.clir.retrieval.collection.internal.columns.RowCollector;
import dev.clir.retrieval.collection.internal.format.Workbooks.SheetSample;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads Excel workbooks. A row's number stands for its line. */
final class XlsxFormat {
  private final RowCollector collector;
  private final ReadableWorkbook book;

  private XlsxFormat(RowCollector collector, ReadableWorkbook book) {
    this.collector = collector;
    this.book = book;
  }

  static void read(Path file, ZipFile zip, RowCollector collector) throws IOException {
    try (ReadableWorkbook book =
        parsing(
            collector,
            () -> {
              boolean styled = zip.stream().anyMatch(e -> e.getName().endsWith("styles.xml"));
              return new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, true));
            })) {
      new XlsxFormat(collector, book).read();
    }
  }

  private void read() throws IOException {
    List<Sheet> sheets =
        book.getSheets().filter(s -> s.getVisibility() == SheetVisibility.VISIBLE).toList();
    List<SheetSample> samples = new ArrayList<>();
    for (Sheet sheet : sheets) {
      samples.add(new SheetSample(sheet.getName(), parsing(collector, () -> sample(sheet))));
    }
    for (Map.Entry<Integer, TableHeader> chosen : Workbooks.choose(samples, collector).entrySet()) {
      read(sheets.get(chosen.getKey()), chosen.getValue());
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
        Workbooks.accept(rows.next(), header, collector);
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

  /** Calls the library, which throws all kinds of exceptions on damaged files. */
  private static <T> T parsing(RowCollector collector, Callable<@Nullable T> step) {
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
