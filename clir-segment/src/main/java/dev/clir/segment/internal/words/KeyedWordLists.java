package dev.clir.segment.internal.words;

import dev.clir.core.support.WordLists;
import java.util.ArrayList;
import java.util.List;

/** Reads the word tables in this module's jar: lines of {@code key: word word ...}. */
public final class KeyedWordLists {
  /** One line. Several lines may have the same key. */
  public record Row(String key, List<String> words) {}

  private KeyedWordLists() {}

  /** Reads the table beside a class. */
  public static List<Row> read(Class<?> owner, String name) {
    return parse(WordLists.lines(owner, name));
  }

  /** Parses a table's lines. */
  public static List<Row> parse(List<String> lines) {
    List<Row> rows = new ArrayList<>();
    for (String line : lines) {
      int colon = line.indexOf(':');
      String words = line.substring(colon + 1).strip();
      rows.add(new Row(line.substring(0, colon), List.of(words.split(" ", -1))));
    }
    return rows;
  }
}
