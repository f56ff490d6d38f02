package dev.clir.retrieval.collection.internal.records;

import dev.clir.core.support.Cells;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The assignment of a source's columns to fields, which turns a row's values into a record. */
public final class ColumnLayout {
  /** A value with members of its own, such as a JSON object. */
  public interface NestedValue {
    /** Returns the part that is searched when this is the value of a standard field. */
    Object text();
  }

  private static final Pattern LIST = Pattern.compile("[;|\n]");

  /** St Andrews writes [ a ][ b ], and pandas ['a', 'b']. */
  private static final Pattern BRACKETS =
      Pattern.compile("^\\[['\"]?|['\"]?]$|][\\s,;]*+\\[|['\"], ?['\"]");

  private final @Nullable StandardField[] fields;
  private final String[] extraNames;

  /** Whether the columns start as in clir's own exports, so that the rest are extras. */
  private final boolean standard;

  /** Assigns the columns. {@code mapping} has the user's choices, by normalised column name. */
  public ColumnLayout(List<String> columns, Map<String, StandardField> mapping) {
    standard = columns.size() >= 8 && columns.subList(0, 8).equals(StandardField.LABELS);
    fields = new StandardField[columns.size()];
    List<String> keys = columns.stream().map(Cells::key).toList();
    for (int i = 0; i < fields.length; i++) {
      fields[i] = mapping.get(keys.get(i));
    }
    for (StandardField field : StandardField.ALL) {
      recognise(field, standard ? keys.subList(0, 8) : keys);
    }
    extraNames = new String[fields.length];
    Set<String> taken = new HashSet<>(StandardField.LABELS);
    taken.add(ReservedColumns.FOLDER);
    for (int i = 0; i < fields.length; i++) {
      String name = Cells.tidy(columns.get(i));
      name = standard ? ReservedColumns.unescape(name) : name;
      name = name.isEmpty() ? "column " + (i + 1) : name;
      extraNames[i] = name;
      for (int copy = i + 1; fields[i] == null && !taken.add(extraNames[i]); copy++) {
        extraNames[i] = name + " " + copy;
      }
    }
  }

  private void recognise(StandardField field, List<String> keys) {
    int best = -1;
    for (int i = 0; i < keys.size(); i++) {
      int distance = fields[i] == null ? field.distance(keys.get(i)) : -1;
      if (distance == 0 && (field.separator != null || !has(field))) {
        fields[i] = field;
      } else if (distance > 0 && (best < 0 || distance < field.distance(keys.get(best)))) {
        best = i;
      }
    }
    if (best >= 0 && !has(field)) {
      fields[best] = field;
    }
  }

  private boolean has(StandardField field) {
    return Arrays.asList(fields).contains(field);
  }

  public boolean isStandard() {
    return standard;
  }

  /** Returns the columns that are kept but not searched. */
  List<String> unsearched() {
    return IntStream.range(0, fields.length)
        .filter(i -> fields[i] == null)
        .mapToObj(i -> extraNames[i])
        .toList();
  }

  boolean hasCaption() {
    return has(StandardField.TITLE) || has(StandardField.DESCRIPTION);
  }

  /** Returns how many standard fields have a column. */
  public int recognised() {
    return (int) StandardField.ALL.stream().filter(this::has).count();
  }

  public boolean hasText() {
    return StandardField.ALL.stream().anyMatch(field -> field.isSearched() && has(field));
  }

  /** Returns the row's id, or the empty string. */
  String id(List<?> values) {
    for (int i = 0; i < Math.min(fields.length, values.size()); i++) {
      if (fields[i] == StandardField.ID) {
        return text(values.get(i), " ", true);
      }
    }
    return "";
  }

  ParsedRecord record(String id, List<?> values) {
    ParsedRecord record = new ParsedRecord(id);
    for (int i = 0; i < fields.length; i++) {
      StandardField field = fields[i];
      Object value = i < values.size() ? values.get(i) : "";
      if (field == null) {
        String extra = text(value, "; ", false);
        if (!extra.isEmpty()) {
          record.extra().put(extraNames[i], extra);
        }
      } else if (field == StandardField.CATEGORIES) {
        addCategories(value, record.categories());
      } else if (field != StandardField.ID) {
        String separator = field.separator == null ? "; " : field.separator;
        record
            .fields()
            .put(field, join(record.text(field), separator, text(value, separator, true)));
      }
    }
    return record;
  }

  private static String text(Object value, String separator, boolean searched) {
    if (value instanceof List<?> list) {
      return String.join(
          separator,
          list.stream()
              .map(item -> text(item, separator, searched))
              .filter(item -> !item.isEmpty())
              .toList());
    }
    return searched && value instanceof NestedValue object
        ? text(object.text(), separator, true)
        : Cells.tidy(value.toString());
  }

  private static String join(String first, String separator, String second) {
    if (first.isEmpty() || first.equals(second)) {
      return second;
    }
    return second.isEmpty() ? first : first + separator + second;
  }

  private static void addCategories(Object value, List<String> categories) {
    List<?> items;
    if (value instanceof List<?> list) {
      items = list;
    } else {
      String text = text(value, ";", true);
      items = List.of((text.startsWith("[") && text.endsWith("]") ? BRACKETS : LIST).split(text));
    }
    for (Object item : items) {
      String category = text(item, " ", true);
      if (!category.isEmpty()) {
        categories.add(category);
      }
    }
  }
}
