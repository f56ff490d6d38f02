package dev.clir.core.support;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads the word lists that ship beside a class. A line that starts with {@code #} is a comment.
 */
public final class WordLists {
  private WordLists() {}

  /** Returns the lines that are neither blank nor comments. */
  public static List<String> lines(Class<?> owner, String name) {
    List<String> lines = new ArrayList<>();
    String text = StandardCharsets.UTF_8.decode(Mapped.resource(owner, name)).toString();
    for (String line : text.split("\n", -1)) {
      if (!line.isBlank() && !line.startsWith("#")) {
        lines.add(line);
      }
    }
    return lines;
  }

  /**
   * Returns the lines of a list with several sections, by the names of those. A section starts at a
   * heading such as {@code [da nb]}, and its lines go to each name there. A name may recur.
   */
  public static Map<String, List<String>> sections(Class<?> owner, String name) {
    Map<String, List<String>> sections = new HashMap<>();
    String[] names = {};
    for (String line : lines(owner, name)) {
      if (line.startsWith("[")) {
        names = line.substring(1, line.indexOf(']')).split(" ", -1);
      } else {
        for (String section : names) {
          sections.computeIfAbsent(section, unused -> new ArrayList<>()).add(line);
        }
      }
    }
    return sections;
  }

  /**
   * Returns the words of each row. A row ends at a comma or a line's end; spaces separate words.
   */
  public static List<List<String>> rows(Class<?> owner, String name) {
    List<List<String>> rows = new ArrayList<>();
    for (String line : lines(owner, name)) {
      for (String row : line.split(",", -1)) {
        if (!row.isBlank()) {
          rows.add(List.of(row.strip().split(" ", -1)));
        }
      }
    }
    return rows;
  }

  /** Returns the words of all the rows. */
  public static Set<String> words(Class<?> owner, String name) {
    Set<String> words = new HashSet<>();
    rows(owner, name).forEach(words::addAll);
    return words;
  }
}
