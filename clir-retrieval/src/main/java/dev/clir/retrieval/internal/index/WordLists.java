package dev.clir.retrieval.internal.index;

import dev.clir.core.internal.Mapped;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Reads the small word lists that ship beside our classes. A row ends at a comma or at the end of
 * the line, spaces part its words, and a line that starts with {@code #} is a comment.
 */
public final class WordLists {
  private WordLists() {}

  public static List<List<String>> rows(Class<?> owner, String name) {
    List<List<String>> rows = new ArrayList<>();
    String text = StandardCharsets.UTF_8.decode(Mapped.resource(owner, name)).toString();
    for (String line : text.split("\n", -1)) {
      for (String row : line.startsWith("#") ? new String[0] : line.split(",", -1)) {
        if (!row.isBlank()) {
          rows.add(List.of(row.strip().split(" ", -1)));
        }
      }
    }
    return rows;
  }

  public static Set<String> words(Class<?> owner, String name) {
    Set<String> words = new HashSet<>();
    rows(owner, name).forEach(words::addAll);
    return words;
  }
}
