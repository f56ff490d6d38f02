package dev.clir.retrieval.collection.internal.format;

import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import dev.clir.core.format.RowReader.Row;
import dev.clir.core.support.ExpansionLimit;
import dev.clir.retrieval.collection.internal.columns.RowCollector;
import dev.clir.retrieval.collection.internal.exchange.XmlCursor;
import dev.clir.retrieval.collection.internal.format.Workbooks.SheetSample;
import dev.clir.retrieval.collection.internal.records.RecordCollector;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;

/**
 * Reads OpenDocument spreadsheets (ODF 1.3, part 3, chapter 9). A row's number stands for its line.
 * The sheets are one XML document, which is streamed twice: to choose among them, and to read them.
 */
final class OdsFormat {
  static final String CONTENT = "content.xml";

  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final Pattern COUNT = Pattern.compile("\\d{1,9}");

  /** What a row costs towards the limit on expansion, apart from its text. */
  private static final int ROW_BYTES = 100;

  private interface Handler {
    /** Takes a row that is not blank, from the visible sheet with this number. */
    void accept(int sheet, Row row) throws IOException;
  }

  private final XmlCursor xml;
  private final long compressed;
  private final RowCollector collector;
  private final Set<String> hiddenStyles = new HashSet<>();
  private final List<String> sheets = new ArrayList<>();
  private long rowNumber;
  private long rowLength;
  private long expanded;

  private OdsFormat(XmlCursor xml, long compressed, RowCollector collector) {
    this.xml = xml;
    this.compressed = compressed;
    this.collector = collector;
  }

  static void read(ZipFile zip, long compressed, RowCollector collector) throws IOException {
    List<List<Row>> firstRows = new ArrayList<>();
    List<String> names =
        scan(
            zip,
            compressed,
            collector,
            (sheet, row) -> {
              while (firstRows.size() <= sheet) {
                firstRows.add(new ArrayList<>());
              }
              if (firstRows.get(sheet).size() < TableFormat.SAMPLE_ROWS) {
                firstRows.get(sheet).add(row);
              }
            });
    if (firstRows.isEmpty()) {
      throw InputException.in(
          collector.source(), "has no sheet with any rows", "export the collection again");
    }
    List<SheetSample> samples = new ArrayList<>();
    for (List<Row> rows : firstRows) {
      samples.add(new SheetSample(names.get(samples.size()), rows));
    }
    Map<Integer, TableHeader> headers = Workbooks.choose(samples, collector);
    scan(
        zip,
        compressed,
        collector,
        (sheet, row) -> {
          TableHeader header = headers.get(sheet);
          if (header != null) {
            Workbooks.accept(row, header, collector);
          }
        });
  }

  /** Passes on the rows of the visible sheets, and returns the names of those. */
  private static List<String> scan(
      ZipFile zip, long compressed, RowCollector collector, Handler handler) throws IOException {
    try (Reader text =
        TextSource.of(collector.source(), zip.getInputStream(zip.getEntry(CONTENT))).openReader()) {
      OdsFormat format = new OdsFormat(new XmlCursor(text, 1, collector), compressed, collector);
      format.scan(handler);
      return format.sheets;
    }
  }

  private void scan(Handler handler) throws IOException {
    String style = "";
    while (xml.next()) {
      if (xml.isStart("style")) {
        style = xml.attribute("name");
      } else if (xml.isStart("table-properties") && xml.attribute("display").equals("false")) {
        hiddenStyles.add(style);
      } else if (xml.isStart("table") && hiddenStyles.contains(xml.attribute("style-name"))) {
        xml.skipElement();
      } else if (xml.isStart("table")) {
        sheets.add(xml.attribute("name"));
        rowNumber = 0;
      } else if (xml.isStart("table-row") && !sheets.isEmpty()) {
        readRow(handler);
      } else if (xml.isStart("shapes") || xml.isStart("dde-links")) {
        xml.skipElement();
      }
    }
  }

  private void readRow(Handler handler) throws IOException {
    int repeats = count("number-rows-repeated");
    List<String> cells = new ArrayList<>();
    long blanks =
        0; // A sheet's unused columns are written as one cell, repeated thousands of times.
    rowLength = 0;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.isStart("table-cell") || xml.isStart("covered-table-cell")) {
        int copies = count("number-columns-repeated");
        String cell = readCell();
        if (cell.isBlank()) {
          blanks += copies;
          continue;
        }
        rowLength += (long) copies * cell.length();
        checkSize(cells.size() + blanks + copies, 0);
        cells.addAll(Collections.nCopies((int) blanks, ""));
        cells.addAll(Collections.nCopies(copies, cell));
        blanks = 0;
      }
    }
    if (!cells.isEmpty()) {
      expanded += repeats * (ROW_BYTES + cells.size() + rowLength);
      if (ExpansionLimit.isExceeded(compressed, expanded)) {
        throw InputException.in(
            collector.source(), ExpansionLimit.PROBLEM, "if it is the right file, save it as CSV");
      }
      for (int copy = 1; copy <= repeats; copy++) {
        handler.accept(sheets.size() - 1, new Row(rowNumber + copy, cells, false));
      }
    }
    rowNumber += repeats;
  }

  /** Returns a cell as it is displayed, but a date in ISO form and a number without grouping. */
  private String readCell() throws IOException {
    String date = xml.attribute("date-value");
    String number = xml.attribute("value-type").equals("float") ? xml.attribute("value") : "";
    StringBuilder text = new StringBuilder();
    int paragraphs = 0;
    int paragraphDepth = 0;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.isStart("annotation") || xml.isStart("frame")) {
        xml.skipElement();
      } else if (xml.isStart("p") || xml.isStart("h")) {
        text.append(paragraphs++ > 0 ? "\n" : "");
        paragraphDepth = xml.depth();
      } else if (xml.isStart("s")) {
        checkSize(0, text.length() + (long) count("c"));
        text.append(" ".repeat(count("c")));
      } else if (xml.isStart("tab") || xml.isStart("line-break")) {
        text.append(xml.isStart("tab") ? '\t' : '\n');
      } else if (xml.isText() && paragraphDepth > 0 && xml.depth() >= paragraphDepth) {
        text.append(xml.text());
      }
      checkSize(0, text.length());
    }
    String shown = text.toString();
    if (DIGITS.matcher(shown).matches() && (date.isEmpty() || date.startsWith(shown))) {
      return shown; // "007", or a date that is formatted as its year
    }
    return date.isEmpty()
        ? number.isEmpty() ? shown : number
        : date.replace("T00:00:00", "").replace('T', ' ');
  }

  private void checkSize(long cells, long moreText) {
    if (cells > RecordCollector.MAX_COLUMNS
        || rowLength + moreText > RecordCollector.MAX_RECORD_LENGTH) {
      throw collector.tooLarge(rowNumber + 1);
    }
  }

  private int count(String attribute) {
    String count = xml.attribute(attribute);
    return COUNT.matcher(count).matches() ? Math.max(1, Integer.parseInt(count)) : 1;
  }
}
