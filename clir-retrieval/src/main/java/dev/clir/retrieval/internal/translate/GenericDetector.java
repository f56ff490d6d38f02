package dev.clir.retrieval.internal.translate;

import dev.clir.core.Language;
import dev.clir.retrieval.internal.language.LetterModel;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.text.QuerySize;
import dev.clir.retrieval.internal.text.Respellings;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.internal.wordnet.WordNet;
import dev.clir.segment.Token;
import java.lang.Character.UnicodeScript;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the log odds of the {@linkplain Language#isGeneric generic} languages. Most scripts name
 * their language. Within a script, the {@link LetterModel} decides for a sentence; for keywords it
 * chooses a few languages, whose dictionaries are then asked. In Latin letters, nothing is opened
 * for a query that English, Spanish or German explains.
 */
final class GenericDetector {
  /** An elided word keeps its apostrophe, as it does in the lists of function words. */
  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}]*+'?");

  /** A name in the collection is no evidence for a language, but "de" and "sur" are. */
  private static final int MIN_NAME_LENGTH = 4;

  private final WordScores scores;
  private final Parameters params;
  private final @Nullable Language preferred;

  GenericDetector(WordScores scores, @Nullable Language preferred) {
    this.scores = scores;
    this.params = scores.params();
    this.preferred = preferred;
  }

  /**
   * Returns the languages of a query that is in a script which only generic ones use, or else none.
   * Names in Latin letters may outnumber its own words by two to one.
   */
  Map<Language, Double> inOtherScript(String text) {
    if (text.chars().allMatch(c -> c < 'Ͱ' || !Character.isLetter(c) || isHanOrKana(c))) {
      return Map.of();
    }
    List<String> words = words(text);
    Map<UnicodeScript, Double> sizes = new EnumMap<>(UnicodeScript.class);
    for (String word : words) {
      // A lone Greek letter is a symbol, and a run of Han characters is several words.
      if (word.length() > 1 || scriptOf(word) != UnicodeScript.GREEK) {
        sizes.merge(scriptOf(word), Math.max(1, QuerySize.words(word)), Double::sum);
      }
    }
    sizes.computeIfPresent(UnicodeScript.LATIN, (unused, size) -> size / 2);
    UnicodeScript script =
        sizes.entrySet().stream()
            .max(
                Map.Entry.<UnicodeScript, Double>comparingByValue()
                    .thenComparing(entry -> entry.getKey() != UnicodeScript.LATIN))
            .map(Map.Entry::getKey)
            .orElse(UnicodeScript.LATIN);
    List<Language> languages = script == UnicodeScript.LATIN ? List.of() : writtenIn(script);
    if (languages.size() <= 1) {
      return languages.isEmpty() ? Map.of() : Map.of(languages.get(0), 0.0);
    }
    List<String> own = words.stream().filter(word -> scriptOf(word) == script).toList();
    return logOdds(text, languages, LetterModel.costs(own), 0);
  }

  /**
   * Returns the log odds of a query's languages, with the generic ones if any of them is likelier
   * than the rest.
   *
   * @param others the log odds of the languages that have their own resources
   */
  Map<Language, Double> revise(String text, Map<Language, Double> others) {
    boolean isShort = QuerySize.isShort(text, params);
    List<Language> latin =
        others.keySet().stream().filter(l -> l.script() == UnicodeScript.LATIN).toList();
    boolean asked = isShort && preferred != null && preferred.isGeneric();
    if (latin.isEmpty() || (!asked && latin.stream().anyMatch(l -> explains(l, text, isShort)))) {
      return others;
    }
    List<String> words = words(text).stream().filter(word -> !isName(word, isShort)).toList();
    Map<Language, Double> letters = LetterModel.costs(words);
    int symbols = words.stream().mapToInt(word -> word.length() + 1).sum();
    List<Language> plausible =
        writtenIn(UnicodeScript.LATIN).stream()
            .filter(l -> cost(l, letters) <= params.get(Parameter.MAX_LETTER_COST) * symbols)
            .toList();
    double baseline =
        letters.keySet().stream()
            .filter(language -> !language.isGeneric())
            .mapToDouble(language -> cost(language, letters))
            .min()
            .orElseThrow();
    Map<Language, Double> generic = logOdds(text, plausible, letters, baseline);
    if (isShort && words.stream().allMatch(this::isNameOrTypo)) {
      generic.keySet().removeIf(language -> !knowsAnyWord(language, text));
    }
    double bar =
        isShort
            ? Collections.max(others.values()) + params.get(Parameter.GENERIC_KEYWORDS_COST)
            : params.get(Parameter.GENERIC_SENTENCE_COST);
    // A word that reads as pinyin or romaji has scored nothing so far.
    double romanized = latin.size() < others.size() ? params.get(Parameter.DETECT_LATIN_SCALE) : 0;
    return generic.values().stream().anyMatch(odds -> odds > bar + romanized) ? generic : others;
  }

  /** Scores the likeliest of some languages, beside one in which the letters cost the baseline. */
  private Map<Language, Double> logOdds(
      String text, List<Language> languages, Map<Language, Double> letters, double baseline) {
    boolean isShort = QuerySize.isShort(text, params);
    // The words' letters are far from independent, so their evidence grows more slowly than they.
    double scale =
        params.get(Parameter.DETECT_LETTERS_SCALE)
            / (isShort ? 1 : Math.sqrt(QuerySize.words(text)));
    Map<Language, Double> byLetters = new EnumMap<>(Language.class);
    languages.forEach(l -> byLetters.put(l, prior(l) + scale * (baseline - cost(l, letters))));
    Map<Language, Double> logOdds = new LinkedHashMap<>();
    byLetters.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(params.get(Limit.GENERIC_CANDIDATES))
        .forEach(
            e -> logOdds.put(e.getKey(), e.getValue() + (isShort ? byWords(text, e.getKey()) : 0)));
    return logOdds;
  }

  private double prior(Language language) {
    return language == preferred
        ? params.get(Parameter.PREFERRED_LANGUAGE_ODDS)
        : -QueryLanguage.of(language).rarity();
  }

  private double byWords(String text, Language language) {
    return params.get(Parameter.DETECT_LATIN_SCALE)
        * scores.of(WordScores.words(text, language), QueryLanguage.of(language));
  }

  /** Returns whether a language knows all of some keywords, or most words of a sentence. */
  private boolean explains(Language language, String text, boolean isShort) {
    List<Token> words = WordScores.words(text, language);
    long unknown =
        words.stream()
            .filter(word -> !isEstablished(word.text()))
            .filter(word -> !scores.explains(word, QueryLanguage.of(language), isShort))
            .count();
    return unknown <= (isShort ? 0 : params.get(Parameter.MIN_UNKNOWN_SHARE) * words.size());
  }

  private boolean knowsAnyWord(Language language, String text) {
    return WordScores.words(text, language).stream()
        .anyMatch(word -> scores.explains(word, QueryLanguage.of(language), false));
  }

  /** Letters alone cannot tell a foreign word from a foreign name, or from mistyped English. */
  private boolean isNameOrTypo(String word) {
    return scores.collection().frequency(word) > 0
        || WordNet.contains(word)
        || (word.length() <= Respellings.MAX_EDITED_LENGTH
            && Respellings.edits(word).stream().anyMatch(WordNet::contains));
  }

  private boolean isEstablished(String word) {
    return scores.collection().frequency(word) >= params.get(Limit.ESTABLISHED_WORD_RECORDS);
  }

  private boolean isName(String word, boolean isShort) {
    return isShort && word.length() >= MIN_NAME_LENGTH && isEstablished(word);
  }

  private static double cost(Language language, Map<Language, Double> letters) {
    return letters.getOrDefault(language, Double.POSITIVE_INFINITY);
  }

  private static List<Language> writtenIn(UnicodeScript script) {
    return Arrays.stream(Language.values())
        .filter(language -> language.isGeneric() && language.script() == script)
        .toList();
  }

  private static List<String> words(String text) {
    String lower = text.replace('İ', 'i').replace('’', '\'').toLowerCase(Locale.ROOT);
    return WORD.matcher(lower).results().map(MatchResult::group).toList();
  }

  private static UnicodeScript scriptOf(String word) {
    int first = word.codePointAt(0);
    return isHanOrKana(first) ? UnicodeScript.HAN : UnicodeScript.of(first);
  }

  private static boolean isHanOrKana(int c) {
    return Character.isIdeographic(c) || (c >= 0x3000 && c <= 0x30FF);
  }
}
