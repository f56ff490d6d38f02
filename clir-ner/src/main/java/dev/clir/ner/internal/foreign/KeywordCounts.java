package dev.clir.ner.internal.foreign;

import dev.clir.core.Language;
import dev.clir.core.support.WordLists;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The table of keywords: the words before or after a foreign name that are translated rather than
 * transliterated. Their counts give the probabilities with which names are split.
 *
 * @param before the keywords that precede a name, by folded text; likewise {@code after}
 */
public record KeywordCounts(Map<String, Keyword> before, Map<String, Keyword> after) {
  /** The length of the longest keyword. */
  public static final int LONGEST = 8;

  /** A keyword: in how many names it was seen, and its English forms, commonest first. */
  public record Keyword(int count, List<String> english) {}

  /** Reads the shipped keywords of a language that transliterates foreign names. */
  public static KeywordCounts shipped(Language language) {
    Map<String, Keyword> before = new HashMap<>();
    Map<String, Keyword> after = new HashMap<>();
    for (String line : WordLists.lines(KeywordCounts.class, language.code() + "-keywords.tsv")) {
      String[] fields = line.split("\t", -1);
      (fields[1].equals("before") ? before : after)
          .put(
              fields[0],
              new Keyword(Integer.parseInt(fields[2]), List.of(fields[3].split(" ", -1))));
    }
    return new KeywordCounts(
        Collections.unmodifiableMap(before), Collections.unmodifiableMap(after));
  }
}
