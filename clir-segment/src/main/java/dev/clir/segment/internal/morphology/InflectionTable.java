package dev.clir.segment.internal.morphology;

import dev.clir.core.Language;
import dev.clir.segment.internal.words.KeyedWordLists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * A language's endings and irregular forms, read from {@code CODE-grammar.txt}. A key in capitals
 * names a list, such as of endings. Any other key is a base form, followed by its irregular forms,
 * and stems that end in a hyphen.
 */
final class InflectionTable {
  private final Map<String, List<String>> lists = new HashMap<>();
  private final Map<String, List<String>> bases = new HashMap<>();

  /** Reads a table, whose forms and endings are normalised as its callers will ask for them. */
  InflectionTable(Language language, UnaryOperator<String> normalizer) {
    for (KeyedWordLists.Row row :
        KeyedWordLists.read(InflectionTable.class, language.code() + "-grammar.txt")) {
      for (String word : row.words()) {
        String key = normalizer.apply(word);
        if (Character.isUpperCase(row.key().charAt(0))) {
          put(lists, row.key(), key);
        } else {
          put(bases, key, row.key());
        }
      }
    }
  }

  private static void put(Map<String, List<String>> map, String key, String value) {
    map.putIfAbsent(key, new ArrayList<>(1));
    map.get(key).add(value);
  }

  List<String> list(String name) {
    return lists.getOrDefault(name, List.of());
  }

  /** Returns the base forms of an irregular word. The word must be normalised as the table was. */
  List<String> basesOfWord(String word) {
    return bases.getOrDefault(word, List.of());
  }

  List<String> basesOfStem(String stem) {
    return basesOfWord(stem.concat("-"));
  }
}
