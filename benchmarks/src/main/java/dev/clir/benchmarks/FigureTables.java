package dev.clir.benchmarks;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills the tables that a page marks with {@code <!-- figures NAME -->}. */
final class FigureTables {
  private static final Pattern MARKED = Pattern.compile("(<!-- figures (\\S+) -->\n)(?:\\|.*\n)*");

  private FigureTables() {}

  static String fill(String page, List<Figure> figures) {
    return MARKED
        .matcher(page)
        .replaceAll(
            mark -> {
              List<Figure> own =
                  figures.stream().filter(f -> f.table().equals(mark.group(2))).toList();
              return Matcher.quoteReplacement(mark.group(1) + table(own));
            });
  }

  private static String table(List<Figure> figures) {
    List<String> columns = figures.stream().map(Figure::column).distinct().toList();
    StringBuilder table =
        new StringBuilder("| Run | Options | " + String.join(" | ", columns) + " |\n");
    table.append("|---|---|").append("--:|".repeat(columns.size())).append('\n');
    for (String row : figures.stream().map(Figure::row).distinct().toList()) {
      List<Figure> cells = figures.stream().filter(f -> f.row().equals(row)).toList();
      String options = cells.get(0).options().replaceAll(Figure.OWN_OPTIONS, "").strip();
      table.append("| ").append(row).append(options.isEmpty() ? " | |" : " | `" + options + "` |");
      for (String column : columns) {
        cells.stream()
            .filter(f -> f.column().equals(column))
            .forEach(f -> table.append(' ').append(f.cell()));
        table.append(" |");
      }
      table.append('\n');
    }
    return table.toString();
  }
}
