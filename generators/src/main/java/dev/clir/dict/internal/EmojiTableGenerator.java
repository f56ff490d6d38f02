package dev.clir.dict.internal;

import dev.clir.core.Language;
import dev.clir.dict.internal.Annotations.Annotation;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.wordnet.WordNet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Rebuilds the tables of everyday nouns from the Unicode CLDR's annotations, which name each emoji
 * in every language. Their keywords are related to an emoji, but often do not translate each other,
 * so they are {@linkplain KeywordAligner aligned} only for the generic languages.
 *
 * <p>Usage, from the root of a checkout: {@code generators/run EmojiTableGenerator FOLDER}, with
 * the {@code annotations} folder of the npm package {@value Annotations#PACKAGE}.
 */
public final class EmojiTableGenerator {
  private static final Annotation NONE = new Annotation("", List.of());

  private static final Map<Language, List<String>> LOCALES =
      Map.of(
          Language.CHINESE, List.of("zh", "zh-Hant", "zh-Hant-HK"),
          Language.JAPANESE, List.of("ja"),
          Language.GERMAN, List.of("de"),
          Language.SPANISH, List.of("es", "es-419", "es-MX"));

  /** One word or two. A longer name describes a picture, and its parts translate it as well. */
  private static final Pattern TERM = Pattern.compile("[\\p{L}'-]{2,}(?: [\\p{L}'-]+)?");

  private static final Pattern HEADWORD =
      Pattern.compile("[\\p{L}\\p{M}]+(?:[ -][\\p{L}\\p{M}]+){0,2}");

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
    Map<String, Annotation> english = Annotations.read(folder, Language.ENGLISH);
    for (Language language : Language.values()) {
      if (QueryLanguage.of(language).isForeign()) {
        TableFile.write(
            "emoji-" + language.code() + ".tsv.gz",
            List.of(
                "data: the Unicode CLDR's annotations, from " + Annotations.PACKAGE,
                "licence: Unicode-3.0",
                "rebuild: generators/run EmojiTableGenerator package/annotations"),
            language.isGeneric()
                ? fromKeywords(language, folder, english)
                : fromNames(language, folder, english));
      }
    }
  }

  private static Map<String, Map<String, Double>> fromNames(
      Language language, Path folder, Map<String, Annotation> english) throws IOException {
    Map<String, Map<String, Double>> rows = new HashMap<>();
    for (String locale : LOCALES.getOrDefault(language, List.of())) {
      Annotations.read(folder, locale)
          .forEach((emoji, own) -> add(own.name(), english.getOrDefault(emoji, NONE).name(), rows));
    }
    return rows;
  }

  private static Map<String, Map<String, Double>> fromKeywords(
      Language language, Path folder, Map<String, Annotation> english) throws IOException {
    Map<String, Annotation> annotations = Annotations.read(folder, language);
    KeywordAligner aligner = new KeywordAligner(language);
    annotations.forEach((emoji, own) -> aligner.add(emoji, own, english.getOrDefault(emoji, NONE)));
    Map<String, Map<String, Double>> rows = aligner.align();
    Locale locale = Locale.forLanguageTag(language.code());
    Map<String, Map<String, Double>> names = new HashMap<>();
    annotations.forEach(
        (emoji, own) ->
            add(own.name().toLowerCase(locale), english.getOrDefault(emoji, NONE).name(), names));
    names.forEach(
        (name, terms) ->
            terms.forEach(
                (term, weight) -> {
                  // A phrase that WordNet lacks is better translated word by word.
                  if (!name.contains(" ") || WordNet.contains(term)) {
                    rows.computeIfAbsent(name, unused -> new HashMap<>())
                        .merge(term, WordNet.contains(term) ? 1 : weight, Math::max);
                  }
                }));
    return rows;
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
