package dev.clir.retrieval.collection;

import dev.clir.core.support.Cells;
import dev.clir.retrieval.collection.support.CaptionJson;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What each column of a source means. Turns a row's values, strings or lists, into a record. */
final class Layout {
  private static final List<String> LABELS = Field.ALL.stream().map(Field::label).toList();
  private static final Pattern LIST = Pattern.compile("[;|\n]");

  /** St Andrews writes [ a ][ b ], and pandas ['a', 'b']. */
  private static final Pattern BRACKETS =
      Pattern.compile("^\\[['\"]?|['\"]?]$|][\\s,;]*+\\[|['\"], ?['\"]");

  private final @Nullable Field[] fields;
  private final String[] extraNames;

  /** Whether the columns start as {@link CollectionWriter}'s do, so that the rest are extras. */
  private final boolean standard;

  /** Lays out the columns; {@code mapping} goes from a column's key to the field the user chose. */
  Layout(List<String> columns, Map<String, Field> mapping) {
    standard = columns.size() >= 8 && columns.subList(0, 8).equals(LABELS);
    fields = new Field[columns.size()];
    List<String> keys = columns.stream().map(Cells::key).toList();
    for (int i = 0; i < fields.length; i++) {
      fields[i] = mapping.get(keys.get(i));
    }
    for (Field field : Field.ALL) {
      recognise(field, standard ? keys.subList(0, 8) : keys);
    }
    extraNames = new String[fields.length];
    Set<String> taken = new HashSet<>(LABELS);
    taken.add(Pictures.FOLDER);
    for (int i = 0; i < fields.length; i++) {
      String name = Cells.tidy(columns.get(i));
      name = standard ? CaptionJson.originalName(name) : name;
      name = name.isEmpty() ? "column " + (i + 1) : name;
      extraNames[i] = name;
      for (int copy = i + 1; fields[i] == null && !taken.add(extraNames[i]); copy++) {
        extraNames[i] = name + " " + copy;
      }
    }
  }

  private void recognise(Field field, List<String> keys) {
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

  private boolean has(Field field) {
    for (Field other : fields) {
      if (other == field) {
        return true;
      }
    }
    return false;
  }

  boolean isStandard() {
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
    return has(Field.TITLE) || has(Field.DESCRIPTION);
  }

  /** Returns how many standard fields have a column. */
  int recognised() {
    return (int) Field.ALL.stream().filter(this::has).count();
  }

  boolean hasText() {
    return Field.ALL.stream().anyMatch(field -> field.isSearched() && has(field));
  }

  /** Returns the row's id, or the empty string. */
  String id(List<?> values) {
    for (int i = 0; i < Math.min(fields.length, values.size()); i++) {
      if (fields[i] == Field.ID) {
        return text(values.get(i), " ", true);
      }
    }
    return "";
  }

  Caption caption(String id, List<?> values) {
    Caption.Builder caption = Caption.builder(id);
    String[] text = {"", "", "", "", "", "", "", ""};
    List<String> categories = new ArrayList<>();
    for (int i = 0; i < fields.length; i++) {
      Field field = fields[i];
      Object value = i < values.size() ? values.get(i) : "";
      if (field == null) {
        String extra = text(value, "; ", false);
        if (!extra.isEmpty()) {
          caption.extra(extraNames[i], extra);
        }
      } else if (field == Field.CATEGORIES) {
        addCategories(value, categories);
      } else if (field != Field.ID) {
        String separator = field.separator == null ? "; " : field.separator;
        int slot = LABELS.indexOf(field.label());
        text[slot] = join(text[slot], separator, text(value, separator, true));
      }
    }
    return caption
        .title(text[1])
        .description(text[2])
        .author(text[3])
        .location(text[4])
        .date(text[5])
        .categories(categories)
        .image(text[7])
        .build();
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
    return searched && value instanceof JsonRecord object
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
