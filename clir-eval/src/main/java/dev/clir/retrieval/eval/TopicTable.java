package dev.clir.retrieval.eval;

import dev.clir.core.InputException;
import dev.clir.core.LineReader;
import dev.clir.core.format.RowReader;
import dev.clir.core.format.RowReader.Row;
import dev.clir.core.support.Cells;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** Reads topics from delimited rows, detecting the delimiter and any title or header. */
final class TopicTable {
  private static final int SAMPLE_ROWS = 30;

  private static final List<String> ID_NAMES =
      List.of(
          "id qid topicid queryid num number no nr topicnumber 编号 編號 番号 topic query".split(" "));
  private static final List<String> TEXT_NAMES =
      List.of(
          ("query querytext text title question topic description 查询 查詢 クエリ consulta texto"
                  + " anfrage suchanfrage")
              .split(" "));

  /** The pattern of an id that contains a digit, used to detect the delimiter. */
  private static final Pattern NUMBERED = Pattern.compile("[\\w./#-]*\\d[\\w./#-]*");

  /** The delimiter, the header's line (or 0), and the columns of the id and the text. */
  private record Shape(char delimiter, long header, int id, int text, int columns) {}

  private TopicTable() {}

  static void read(LineReader lines, String start, Topics topics) throws IOException {
    Shape shape = shape(start);
    RowReader rows = new RowReader(lines, shape.delimiter);
    boolean preamble = shape.header == 0;
    for (Row row = rows.next(); row != null; row = rows.next()) {
      List<String> cells = row.cells();
      String id = cell(row, shape.id);
      if (row.line() <= shape.header || isComment(row) || (preamble && isTitle(row, shape))) {
        continue;
      }
      preamble = false;
      boolean loose = shape.delimiter != '\t';
      if (row.unclosed() && shape.delimiter != ' ') {
        throw RowReader.unclosedQuote(lines.name(), row);
      } else if ((cells.size() == 1 && (id.contains(" ") || !NUMBERED.matcher(id).matches()))
          || (shape.delimiter == ' ' && !NUMBERED.matcher(id).matches())) {
        throw InputException.at(
            lines.name(),
            row.line(),
            "expected an id and a text, found " + Cells.quote(String.join(" ", cells)),
            "put a tab between them");
      } else if (row.width() <= shape.columns) {
        topics.add(row.line(), id, cell(row, shape.text));
      } else if (loose && shape.columns == 2 && shape.text == 1) {
        String text = String.join(String.valueOf(shape.delimiter), cells.subList(1, row.width()));
        topics.add(row.line(), id, Cells.tidy(text));
      } else {
        throw InputException.at(
            lines.name(),
            row.line(),
            "expected " + shape.columns + " columns, found " + row.width(),
            "remove the others, or add a header that names every column, with id and query");
      }
    }
  }

  private static Shape shape(String start) throws IOException {
    char best = '\t';
    long most = 0;
    for (char delimiter : List.of('\t', ',', ';', ' ')) {
      List<Row> sample = RowReader.sample(start, delimiter, SAMPLE_ROWS);
      long count = 0;
      for (Row row : sample) {
        List<String> keys = row.cells().stream().map(Cells::key).toList();
        int id = find(keys, ID_NAMES, -1);
        int text = find(keys, TEXT_NAMES, id);
        if (count == 0 && id >= 0 && text >= 0 && (delimiter != ' ' || keys.size() == 2)) {
          return new Shape(delimiter, row.line(), id, text, keys.size());
        }
        count += keys.size() > 1 && !isComment(row) && isId(cell(row, 0), delimiter) ? 1 : 0;
      }
      if (delimiter == '\t' && 2 * split(sample) > sample.size()) {
        return new Shape(delimiter, 0, 0, 1, 2);
      }
      // Ids without a digit are weaker evidence, and no evidence at all for a space.
      count =
          100 * count
              + (delimiter == ' '
                  ? 0
                  : sample.stream()
                      .filter(row -> row.width() > 1 && cell(row, 0).matches("[\\w.-]+"))
                      .count());
      if (count > most && (most < 100 || delimiter != ' ')) {
        most = count;
        best = delimiter;
      }
    }
    return new Shape(best, 0, 0, 1, 2);
  }

  private static long split(List<Row> sample) {
    return sample.stream().filter(row -> row.cells().size() > 1).count();
  }

  private static boolean isId(String cell, char delimiter) {
    return NUMBERED.matcher(cell).matches() || (delimiter != ' ' && cell.matches("[A-Z]\\w* \\d+"));
  }

  private static int find(List<String> keys, List<String> names, int taken) {
    for (String name : names) {
      int index = keys.indexOf(name);
      if (index >= 0 && index != taken) {
        return index;
      }
    }
    return -1;
  }

  private static boolean isComment(Row row) {
    String first = cell(row, 0);
    return first.startsWith("#")
        && !NUMBERED.matcher(first).matches()
        && (row.width() == 1 || first.equals("#") || first.contains(" "));
  }

  /** Detects a title, "sep=;" or "Exported:", but not a topic that lacks its tab, as "7 a dog". */
  private static boolean isTitle(Row row, Shape shape) {
    String first = cell(row, 0);
    return first.endsWith(":")
        || first.startsWith("sep=")
        || ((shape.delimiter == ' ' || row.width() == 1)
            && (shape.delimiter == ' ' || row.cells().size() == 1 || first.contains(" "))
            && !NUMBERED.matcher(first.split(" ", 2)[0]).matches());
  }

  private static String cell(Row row, int index) {
    return index < row.cells().size() ? Cells.tidy(row.cells().get(index)) : "";
  }
}
