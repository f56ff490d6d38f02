package dev.clir.dict.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * An article of a dictd database that FreeDict builds from WikDict. Each line of translations is
 * followed by any number of definitions, which are in the headword's language:
 *
 * <pre>
 * mill //mɪl// &lt;n&gt;
 * 1. molino, molinillo 2.
 * building where grain is ground
 *  3.
 * small grinder
 * 2. fábrica
 * factory
 * </pre>
 *
 * A sole sense has no number. The "2." that ends a line and the indented "3." number definitions.
 *
 * @param definitions the line after each sense's translations, which identifies the sense
 */
record WikDictArticle(String headword, List<List<String>> senses, List<String> definitions) {
  /** The pronunciations and the part of speech. */
  private static final Pattern AFTER_HEADWORD = Pattern.compile(" (?:/\\S|<).*");

  private static final Pattern DEFINITION_NUMBER = Pattern.compile(" \\d+\\.$");

  static WikDictArticle parse(String article) {
    List<String> lines = article.strip().lines().toList();
    if (lines.size() < 2) {
      return new WikDictArticle("", List.of(), List.of());
    }
    List<List<String>> senses = new ArrayList<>();
    List<String> definitions = new ArrayList<>();
    if (lines.get(1).startsWith("1. ")) {
      for (int i = 1; i < lines.size(); i++) {
        String number = (senses.size() + 1) + ". ";
        // A German definition may start with an ordinal, just before the sense of that number.
        boolean ordinal = i > 1 && i + 1 < lines.size() && lines.get(i + 1).startsWith(number);
        if (lines.get(i).startsWith(number) && !ordinal) {
          senses.add(translations(lines.get(i).substring(number.length())));
          definitions.add(i + 1 < lines.size() ? lines.get(i + 1) : "");
        }
      }
    } else {
      senses.add(translations(lines.get(1)));
      definitions.add(lines.size() > 2 ? lines.get(2) : "");
    }
    return new WikDictArticle(
        AFTER_HEADWORD.matcher(lines.get(0)).replaceFirst(""), senses, definitions);
  }

  private static List<String> translations(String line) {
    String list = DEFINITION_NUMBER.matcher(line).replaceFirst("");
    return EnglishGlosses.split(list, ',').stream().filter(word -> !word.isEmpty()).toList();
  }
}
