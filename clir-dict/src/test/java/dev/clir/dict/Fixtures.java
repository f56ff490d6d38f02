package dev.clir.dict;

import dev.clir.core.Language;
import dev.clir.core.TextSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Small dictionaries, written in the tests themselves. */
final class Fixtures {
  private Fixtures() {}

  static Dictionary read(Language language, String text) throws IOException {
    return Dictionaries.read(TextSource.of("test", text), language);
  }

  static List<String> english(Dictionary dictionary, String word) {
    return dictionary.lookup(word).stream().map(Translation::english).toList();
  }

  static double weight(Dictionary dictionary, String word, String english) {
    return dictionary.lookup(word).stream()
        .filter(t -> t.english().equals(english))
        .mapToDouble(Translation::weight)
        .sum();
  }

  static List<Integer> ends(Dictionary dictionary, String text, int start) {
    List<Integer> ends = new ArrayList<>();
    dictionary.prefixes(text, start, ends::add);
    return ends;
  }
}
