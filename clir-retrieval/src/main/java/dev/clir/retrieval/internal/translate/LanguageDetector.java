package dev.clir.retrieval.internal.translate;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.dict.Dictionary;
import dev.clir.dict.WordCounts;
import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.internal.headings.Usage;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.text.Latin;
import dev.clir.retrieval.internal.text.QuerySize;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.internal.wordnet.WordNet;
import dev.clir.retrieval.query.Concept;
import dev.clir.segment.Token;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Estimates how likely a query is to be in each language. The script narrows it down; then a
 * language scores by how much of the query its dictionary explains with words that the collection
 * has. Keywords are often in doubt, and are then read in each likely language. The generic
 * languages are left to {@link GenericDetector}.
 */
public record LanguageDetector(DictionarySet dictionaries, Parameters params) {
  /**
   * A language that a query may be in.
   *
   * @param cost the log of the odds against it, beside the likeliest
   */
  public record Guess(Language language, double cost) {}

  /**
   * Returns the likely languages, the likeliest first. A tie goes to English.
   *
   * @param preferred the language that the user usually writes in, if that is known
   */
  public List<Guess> detect(String query, @Nullable Language preferred, WordCounts collection) {
    String text = FoldedText.fold(query, Language.ENGLISH);
    GenericDetector generic =
        new GenericDetector(new WordScores(dictionaries, params, collection), preferred);
    Map<Language, Double> byScript = generic.inOtherScript(text);
    if (!byScript.isEmpty()) {
      return guesses(byScript, text);
    }
    for (QueryLanguage language : QueryLanguage.foreign()) {
      if (language.ownsScriptOf(text)) {
        return List.of(new Guess(language.language(), 0));
      }
    }
    boolean isShort = QuerySize.isShort(text, params);
    Map<Language, Double> logOdds =
        text.codePoints().anyMatch(Character::isIdeographic)
            ? amongHan(text, collection)
            : amongLatin(text, isShort, collection);
    if (preferred != null) {
      logOdds.computeIfPresent(
          preferred, (unused, odds) -> odds + params.get(Parameter.PREFERRED_LANGUAGE_ODDS));
    }
    return guesses(generic.revise(text, logOdds), text);
  }

  private List<Guess> guesses(Map<Language, Double> logOdds, String text) {
    double best = Collections.max(logOdds.values());
    return logOdds.entrySet().stream()
        .map(entry -> new Guess(entry.getKey(), best - entry.getValue()))
        .filter(guess -> guess.cost <= params.get(Parameter.MAX_LANGUAGE_COST))
        .sorted(Comparator.comparingDouble(Guess::cost))
        .limit(QuerySize.isShort(text, params) ? logOdds.size() : 1)
        .toList();
  }

  /**
   * Returns whether a query is mostly in a script that no query language has, or in words that no
   * dictionary has and that are not the collection's names.
   */
  public boolean isUnknownLanguage(String query, Snapshot snapshot) {
    String text = FoldedText.fold(query, Language.ENGLISH);
    int[] letters = text.codePoints().filter(Character::isLetter).toArray();
    if (Arrays.stream(letters)
        .anyMatch(c -> c > Character.MAX_VALUE || !Latin.isLetterOrDigit((char) c))) {
      return 2 * Arrays.stream(letters).filter(c -> !isKnownScript(c)).count() > letters.length;
    }
    List<String> words =
        WordScores.words(text, Language.ENGLISH).stream()
            .map(Token::text)
            .filter(word -> word.length() >= params.get(Limit.MIN_COGNATE_LENGTH))
            .toList();
    List<String> unknown =
        words.stream()
            .filter(word -> !isKnown(word))
            .filter(
                word -> Usage.of(word, true, snapshot, params).role(params) == Concept.Role.TEXT)
            .toList();
    return unknown.size() > 1
        && 2 * unknown.size() > words.size()
        && unknown.stream().anyMatch(word -> snapshot.terms().capitalized(word) < 0.5);
  }

  private static boolean isKnownScript(int c) {
    return switch (Character.UnicodeScript.of(c)) {
      case LATIN, HAN, HIRAGANA, KATAKANA, COMMON -> true;
      default -> false;
    };
  }

  private boolean isKnown(String word) {
    return WordNet.contains(word)
        || QueryLanguage.foreign().stream()
            .filter(QueryLanguage::usesLatin)
            .map(QueryLanguage::language)
            .anyMatch(
                language ->
                    WordScores.words(word, language).stream()
                        .flatMap(token -> Stream.of(token.text(), token.baseForms().get(0)))
                        .anyMatch(dictionaries.standard(language)::contains));
  }

  /** The first language is the usual one, which has the higher prior. */
  private Map<Language, Double> amongHan(String text, WordCounts collection) {
    List<QueryLanguage> languages =
        QueryLanguage.foreign().stream().filter(l -> l.mayBeAllHan(text, params)).toList();
    Map<Language, Double> logOdds = new LinkedHashMap<>();
    for (QueryLanguage language : languages) {
      double odds = logOdds.isEmpty() ? params.get(Parameter.CHINESE_ODDS) : 0;
      if (languages.size() > 1) {
        double script =
            (WordScores.hasDistinctiveLetter(text, language) ? 1 : 0)
                - (language.lacksCharactersOf(text) ? 1 : 0);
        odds += params.get(Parameter.DETECT_SCRIPT_ODDS) * script;
        odds +=
            params.get(Parameter.DETECT_HAN_SCALE)
                * (hanScore(text, language.language(), collection)
                    + dateScore(text, language.language()));
      }
      logOdds.put(language.language(), odds);
    }
    return logOdds;
  }

  /** The name of an era, as in 安政二年, may be in no dictionary. Each of its characters scores. */
  private double dateScore(String text, Language language) {
    int length =
        text.indexOf('年') < 0
            ? 0
            : QueryLanguage.of(language)
                .recognizer()
                .recognize(FoldedText.fold(text, language))
                .stream()
                .filter(entity -> entity.period().isPresent())
                .mapToInt(entity -> entity.text().length())
                .sum();
    return (1 + params.get(Parameter.DETECT_UNKNOWN_CHARACTER)) * length;
  }

  /** Scores the longest headwords from left to right, each by its length. */
  private double hanScore(String text, Language language, WordCounts collection) {
    Dictionary dictionary = dictionaries.standard(language);
    String folded = FoldedText.fold(text, language);
    double score = 0;
    for (int start = 0, end; start < folded.length(); start = end) {
      int[] longest = {start + Character.charCount(folded.codePointAt(start))};
      dictionary.prefixes(folded, start, found -> longest[0] = Math.max(longest[0], found));
      end = longest[0];
      if (Character.isIdeographic(folded.codePointAt(start))) {
        double known =
            new WordScores(dictionaries, params, collection)
                .ofLemmas(List.of(folded.substring(start, end)), dictionary);
        score +=
            known == 0
                ? -params.get(Parameter.DETECT_UNKNOWN_CHARACTER)
                : known * (end - start - params.get(Parameter.DETECT_FIRST_CHARACTER));
      }
    }
    return score;
  }

  private Map<Language, Double> amongLatin(String text, boolean isShort, WordCounts collection) {
    double scale = params.get(Parameter.DETECT_LATIN_SCALE);
    List<Token> words = WordScores.words(text, Language.ENGLISH);
    WordScores scores = new WordScores(dictionaries, params, collection);
    double english = scores.of(words, QueryLanguage.of(Language.ENGLISH));
    Map<Language, Double> logOdds = new LinkedHashMap<>();
    logOdds.put(Language.ENGLISH, scale * english);
    if (!isShort && english >= (params.get(Parameter.DETECT_BORROWED_WORD) + 0.1) * words.size()) {
      return logOdds; // The sentence is English, so no dictionary need be opened.
    }
    for (QueryLanguage language : QueryLanguage.foreign()) {
      if (language.usesLatin()) {
        double score = scores.of(WordScores.words(text, language.language()), language);
        logOdds.put(language.language(), scale * score);
      }
    }
    for (QueryLanguage language : QueryLanguage.foreign()) {
      if (isShort && isRomanized(text, words, language, collection)) {
        logOdds.put(language.language(), Collections.max(logOdds.values()));
      }
    }
    return logOdds;
  }

  /** Pinyin and romaji are considered only where some word is nothing else. */
  private boolean isRomanized(
      String text, List<Token> words, QueryLanguage language, WordCounts collection) {

    for (Token token : words) {
      String word = token.text();
      for (String typed : List.of(word, text.strip())) {
        if (language.mayBeRomanized(EnglishAnalysis.plain(typed))
            && collection.frequency(typed) == 0
            && !isKnown(word)
            && dictionaries.pronunciations(language.language()).words(typed).stream()
                .anyMatch(dictionaries.standard(language.language())::contains)) {
          return true;
        }
      }
    }
    return false;
  }
}
