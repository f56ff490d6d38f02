package dev.clir.translit.internal.script;

import dev.clir.core.support.WordLists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Simplified characters whose readings differ by more than their tone. */
final class Polyphones {
  private static final Map<Integer, List<String>> BY_CHARACTER = parse();

  private Polyphones() {}

  /** Returns all of a character's readings in pinyin, or none if it has only one. */
  static List<String> readings(int character) {
    return BY_CHARACTER.getOrDefault(character, List.of());
  }

  private static Map<Integer, List<String>> parse() {
    Map<Integer, List<String>> readings = new HashMap<>();
    for (List<String> row : WordLists.rows(Polyphones.class, "polyphones.txt")) {
      readings.put(row.get(0).codePointAt(0), row.subList(1, row.size()));
    }
    return readings;
  }
}
