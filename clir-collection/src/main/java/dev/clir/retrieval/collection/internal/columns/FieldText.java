package dev.clir.retrieval.collection.internal.columns;

import dev.clir.core.support.Cells;
import dev.clir.retrieval.collection.internal.records.StandardField;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Splits and joins the values that make up a field's text. */
final class FieldText {
  private static final Pattern BARS = Pattern.compile("\\|");
  private static final Pattern NEGATIVE_YEAR = Pattern.compile("-\\d+");

  /** St Andrews writes [ a ][ b ], and pandas ['a', 'b']. */
  private static final Pattern BRACKETS =
      Pattern.compile("^\\[['\"]?|['\"]?]$|][\\s,;]*+\\[|['\"], ?['\"]");

  private FieldText() {}

  /** Removes HTML, and splits the bar-separated values in which exports put repeated fields. */
  static List<String> clean(List<String> values, Meaning meaning) {
    boolean split =
        meaning.certainty() != Meaning.Certainty.EXACT
            && meaning.field() != StandardField.TITLE
            && meaning.field() != StandardField.DESCRIPTION;
    if (!hasMarks(values, split)) {
      return values;
    }
    List<String> texts = new ArrayList<>(values.size());
    for (String value : values) {
      String text = Html.toText(value);
      if (split && text.indexOf('|') >= 0) {
        BARS.splitAsStream(text)
            .map(Cells::trim)
            .filter(item -> !item.isEmpty() && meaning.check().accepts(item))
            .forEach(texts::add);
      } else if (!text.isEmpty()) {
        texts.add(text);
      }
    }
    return texts;
  }

  private static boolean hasMarks(List<String> values, boolean bars) {
    for (String value : values) {
      if (value.indexOf('<') >= 0 || value.indexOf('&') >= 0 || (bars && value.indexOf('|') >= 0)) {
        return true;
      }
    }
    return false;
  }

  /** Splits a list of categories; at commas too if asked, as ExifTool's lists need. */
  static void splitList(String text, boolean commas, List<String> items) {
    if (text.startsWith("[") && text.endsWith("]")) {
      BRACKETS.splitAsStream(text).forEach(item -> addItem(item, items));
      return;
    }
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ';' || c == '|' || c == '\n' || (commas && text.startsWith(", ", i))) {
        addItem(text.substring(start, i), items);
        start = i + 1;
      }
    }
    addItem(text.substring(start), items);
  }

  private static void addItem(String item, List<String> items) {
    String trimmed = Cells.trim(item);
    if (!trimmed.isEmpty()) {
      items.add(trimmed);
    }
  }

  static String join(String first, String separator, String second) {
    if (first.isEmpty() || first.equals(second)) {
      return second;
    }
    return second.isEmpty() ? first : first + separator + second;
  }

  /** Returns "1900–1910", or an ISO 8601 interval if the dates have hyphens of their own. */
  static String dateRange(List<String> starts, List<String> ends) {
    String start = starts.isEmpty() ? "" : withEra(starts.get(0));
    String end = ends.isEmpty() ? "" : withEra(ends.get(0));
    if (start.endsWith("BC") && !end.isEmpty() && !end.endsWith("BC")) {
      end += " AD";
    }
    return join(start, (start + end).contains("-") ? "/" : "–", end);
  }

  private static String withEra(String date) {
    return NEGATIVE_YEAR.matcher(date).matches() ? date.replaceFirst("-0*", "") + " BC" : date;
  }

  static String fullNames(List<String> givenNames, List<String> surnames) {
    Stream<String> names =
        givenNames.size() == surnames.size()
            ? IntStream.range(0, surnames.size())
                .mapToObj(i -> givenNames.get(i) + " " + surnames.get(i))
            : Stream.concat(givenNames.stream(), surnames.stream());
    return names.collect(Collectors.joining("; "));
  }
}
