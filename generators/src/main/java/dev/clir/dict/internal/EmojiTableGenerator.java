package dev.clir.dict.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.clir.core.Language;
import dev.clir.retrieval.internal.language.QueryLanguage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Rebuilds the tables of everyday nouns from the Unicode CLDR's annotations, which name each emoji
 * in every language. Their keywords are not used: they are related to an emoji, but seldom
 * translate each other.
 *
 * <p>Usage, from the root of a checkout: {@code generators/run EmojiTableGenerator FOLDER}, with
 * the {@code annotations} folder of the npm package {@value #PACKAGE}.
 */
public final class EmojiTableGenerator {
  private static final String PACKAGE = "cldr-annotations-full@48.2.0";

  private static final Map<Language, List<String>> LOCALES =
      Map.of(
          Language.CHINESE, List.of("zh", "zh-Hant", "zh-Hant-HK"),
          Language.JAPANESE, List.of("ja"),
          Language.GERMAN, List.of("de"),
          Language.SPANISH, List.of("es", "es-419", "es-MX"));

  /** One word or two. A longer name describes a picture, and its parts translate it as well. */
  private static final Pattern TERM = Pattern.compile("[\\p{L}'-]{2,}(?: [\\p{L}'-]+)?");

  private static final Pattern HEADWORD = Pattern.compile("\\p{L}+(?:[ -]\\p{L}+){0,2}");

  /** Names that tell an emoji from its neighbours, where other languages use the plain noun. */
  private static final Pattern DESCRIPTION =
      Pattern.compile(
          "(?:man|woman|person|men|women|people) .*|.* (?:face|hand|button|sign|symbol|suit)");

  /** The weight of a name of two words, whose first may only describe the drawing. */
  private static final double PHRASE_WEIGHT = 0.25;

  private EmojiTableGenerator() {}

  /** Writes a table for each language into the source tree. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    Map<String, String> english = names(folder, "en");
    for (QueryLanguage profile : QueryLanguage.foreign()) {
      Map<String, Map<String, Double>> rows = new HashMap<>();
      for (String locale : LOCALES.getOrDefault(profile.language(), List.of())) {
        names(folder, locale)
            .forEach((emoji, name) -> add(name, english.getOrDefault(emoji, ""), rows));
      }
      TableFile.write(
          "emoji-" + profile.language().code() + ".tsv.gz",
          List.of(
              "data: the Unicode CLDR's annotations, from " + PACKAGE,
              "licence: Unicode-3.0",
              "rebuild: generators/run EmojiTableGenerator package/annotations"),
          rows);
    }
  }

  private static Map<String, String> names(Path folder, String locale) throws IOException {
    String json = Files.readString(folder.resolve(locale).resolve("annotations.json"));
    Map<String, String> names = new HashMap<>();
    for (Map.Entry<String, JsonNode> emoji :
        new ObjectMapper().readTree(json).at("/annotations/annotations").properties()) {
      names.put(emoji.getKey(), emoji.getValue().at("/tts/0").asText());
    }
    return names;
  }

  /** A word that is spelt as in English needs no entry, and would be taken for a foreign one. */
  static void add(String word, String term, Map<String, Map<String, Double>> rows) {
    if (HEADWORD.matcher(word).matches()
        && TERM.matcher(term).matches()
        && !DESCRIPTION.matcher(term).matches()
        && !word.equalsIgnoreCase(term)) {
      rows.computeIfAbsent(word, unused -> new HashMap<>())
          .put(term, term.contains(" ") ? PHRASE_WEIGHT : 1);
    }
  }
}
