package dev.clir.retrieval.internal.translate;

import dev.clir.core.Language;
import dev.clir.dict.Dictionary;
import dev.clir.dict.Translation;
import dev.clir.dict.WordCounts;
import dev.clir.ner.Recognizers;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.internal.wordnet.WordNet;
import dev.clir.segment.Segmenters;
import dev.clir.segment.Token;
import java.util.List;
import java.util.Locale;

/** Scores a query's words as evidence for a language, by its dictionary and by the collection. */
record WordScores(DictionarySet dictionaries, Parameters params, WordCounts collection) {
  /** Returns the tokens that have a letter. */
  static List<Token> words(String text, Language language) {
    return Segmenters.forLanguage(language).segment(text).stream()
        .filter(token -> token.text().codePoints().anyMatch(Character::isLetter))
        .toList();
  }

  double of(List<Token> words, QueryLanguage language) {
    double score = 0;
    for (Token word : words) {
      score +=
          isDate(word, language.language())
              ? params.get(Parameter.DETECT_FUNCTION_WORD)
              : of(word, word.equals(words.get(words.size() - 1)), language);
    }
    return score;
  }

  /** Returns whether digits and letters together make a date, as 1920s and 1920er do. */
  private static boolean isDate(Token token, Language language) {
    return Character.isDigit(token.text().charAt(0))
        && Recognizers.dates(language).recognize(token.text()).stream()
            .anyMatch(entity -> entity.period().isPresent() && entity.text().equals(token.text()));
  }

  private double of(Token token, boolean last, QueryLanguage language) {
    String word = token.text();
    double letter =
        hasDistinctiveLetter(word, language) ? params.get(Parameter.DETECT_DISTINCTIVE_LETTER) : 0;
    if (token.partOfSpeech().isFunctionWord() && !(last && collection.frequency(word) > 0)) {
      return params.get(Parameter.DETECT_FUNCTION_WORD) + letter;
    }
    // Any query may contain a name, so a stray record does not make a word English.
    boolean present = collection.frequency(word) > 0;
    double borrowed = present ? params.get(Parameter.DETECT_BORROWED_WORD) : 0;
    if (!language.isForeign()) {
      return WordNet.contains(word)
          ? params.get(
              present ? Parameter.DETECT_ENGLISH_WORD : Parameter.DETECT_ABSENT_ENGLISH_WORD)
          : borrowed;
    }
    double known = ofLemmas(token.baseForms(), dictionaries.standard(language.language()));
    if (known == 0 && language.distinctiveSpellings().stream().anyMatch(word::contains)) {
      known = params.get(Parameter.DETECT_DISTINCTIVE_SPELLING);
    }
    return Math.max(known, borrowed) + letter;
  }

  /** Scores the first lemma that the dictionary has, or returns 0. */
  double ofLemmas(List<String> lemmas, Dictionary dictionary) {
    for (String lemma : lemmas) {
      List<Translation> translations = dictionary.lookup(lemma);
      if (!translations.isEmpty()) {
        // A name that translates to itself is no sign of the language.
        double coverage =
            translations.stream()
                .filter(translation -> !translation.english().equalsIgnoreCase(lemma))
                .filter(translation -> collection.frequency(translation.english()) > 0)
                .mapToDouble(Translation::weight)
                .sum();
        return params.get(Parameter.DETECT_KNOWN_WORD)
            + params.get(Parameter.DETECT_COVERAGE) * coverage;
      }
    }
    return 0;
  }

  /**
   * Returns whether a word makes sense in a language: it is a function word, or is spelt with the
   * language's letters and is in its dictionary.
   *
   * @param keyword whether the collection must also use its translations
   */
  boolean explains(Token word, QueryLanguage language, boolean keyword) {
    if (word.partOfSpeech().isFunctionWord() || Character.isDigit(word.text().charAt(0))) {
      return true;
    } else if (!language.isForeign()) {
      return WordNet.contains(word.text());
    }
    double covered =
        params.get(Parameter.DETECT_KNOWN_WORD)
            + params.get(Parameter.DETECT_COVERAGE) * params.get(Parameter.SUFFICIENT_COVERAGE);
    return word.text().toLowerCase(Locale.ROOT).chars().allMatch(language::hasLetter)
        && ofLemmas(word.baseForms(), dictionaries.standard(language.language()))
            > (keyword ? covered : 0);
  }

  static boolean hasDistinctiveLetter(String text, QueryLanguage language) {
    return text.chars().anyMatch(c -> language.distinctiveLetters().indexOf(c) >= 0);
  }
}
