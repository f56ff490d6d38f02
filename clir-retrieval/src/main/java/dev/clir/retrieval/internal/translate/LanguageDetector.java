package dev.clir.retrieval.internal.translate;

import dev.clir.core.FoldedText;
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

/**
 * Identifies the language of a short query. The script narrows it down; then the language wins
 * whose dictionary explains the most of the query with words that the collection has.
 */
public record LanguageDetector(DictionarySet dictionaries, Parameters params) {
  /** Returns the likeliest language, or English if no other scores higher. */
  public Language detect(String query, WordCounts collection) {
    String text = FoldedText.fold(query, Language.ENGLISH);
    List<QueryLanguage> foreign = QueryLanguage.foreign();
    for (QueryLanguage language : foreign) {
      if (language.ownsScriptOf(text)) {
        return language.language();
      }
    }
    return text.codePoints().anyMatch(Character::isIdeographic)
        ? amongHan(
            text, foreign.stream().filter(l -> l.mayBeAllHan(text, params)).toList(), collection)
        : amongLatin(text, foreign.stream().filter(QueryLanguage::usesLatin).toList(), collection);
  }

  /** The first language is the default, which another must beat by a margin. */
  private Language amongHan(String text, List<QueryLanguage> languages, WordCounts collection) {
    Language usual = languages.get(0).language();
    if (languages.size() == 1) {
      return usual;
    }
    double length = (double) text.codePoints().filter(Character::isIdeographic).count();
    double margin = params.get(Parameter.DETECT_HAN_MARGIN);
    double score = hanScore(text, usual, collection);
    for (QueryLanguage other : languages.subList(1, languages.size())) {
      // No language scores more than the length, so a good score spares opening another dictionary.
      if (score < (1 - margin) * length
          && hanScore(text, other.language(), collection) > score + margin * length) {
        return other.language();
      }
    }
    return usual;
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
            dictionaryScore(List.of(folded.substring(start, end)), dictionary, collection);
        score +=
            known == 0
                ? -params.get(Parameter.DETECT_UNKNOWN_CHARACTER)
                : known * (end - start - params.get(Parameter.DETECT_FIRST_CHARACTER));
      }
    }
    return score;
  }

  /** A tie goes to English, and then to the earlier language. */
  private Language amongLatin(String text, List<QueryLanguage> foreign, WordCounts collection) {
    Language best = Language.ENGLISH;
    List<Token> words = words(text, best);
    double bestScore = score(words, QueryLanguage.of(best), collection);
    if (bestScore >= (params.get(Parameter.DETECT_ENGLISH_WORD) - 1e-9) * words.size()) {
      return best; // Every word is English, so no dictionary need be opened.
    }
    for (QueryLanguage language : foreign) {
      double score = score(words(text, language.language()), language, collection);
      if (score > bestScore) {
        best = language.language();
        bestScore = score;
      }
    }
    return best;
  }

  private static List<Token> words(String text, Language language) {
    return Segmenters.forLanguage(language).segment(text).stream()
        .filter(token -> token.text().codePoints().anyMatch(Character::isLetter))
        .toList();
  }

  private double score(List<Token> words, QueryLanguage language, WordCounts collection) {
    double score = 0;
    for (Token word : words) {
      score +=
          isDate(word, language.language())
              ? params.get(Parameter.DETECT_FUNCTION_WORD)
              : score(word, language, collection);
    }
    return score;
  }

  /** Returns whether digits and letters together make a date, as 1920s and 1920er do. */
  private static boolean isDate(Token token, Language language) {
    return Character.isDigit(token.text().charAt(0))
        && Recognizers.dates(language).recognize(token.text()).stream()
            .anyMatch(entity -> entity.period().isPresent() && entity.text().equals(token.text()));
  }

  private double score(Token token, QueryLanguage language, WordCounts collection) {
    String word = token.text();
    boolean distinctive = word.chars().anyMatch(c -> language.distinctiveLetters().indexOf(c) >= 0);
    double letter = distinctive ? params.get(Parameter.DETECT_DISTINCTIVE_LETTER) : 0;
    if (token.partOfSpeech().isFunctionWord()) {
      return params.get(Parameter.DETECT_FUNCTION_WORD) + letter;
    }
    double asTyped = collection.frequency(word) > 0 ? params.get(Parameter.DETECT_ENGLISH_WORD) : 0;
    if (!language.isForeign()) {
      return asTyped == 0 && WordNet.contains(word)
          ? params.get(Parameter.DETECT_ABSENT_ENGLISH_WORD)
          : asTyped;
    }
    double known =
        dictionaryScore(token.baseForms(), dictionaries.standard(language.language()), collection);
    if (known == 0 && language.distinctiveSpellings().stream().anyMatch(word::contains)) {
      known = params.get(Parameter.DETECT_DISTINCTIVE_SPELLING);
    }
    return Math.max(known, params.get(Parameter.DETECT_BORROWED_WORD) * asTyped) + letter;
  }

  /** Scores the first lemma that the dictionary has, or returns 0. */
  private double dictionaryScore(
      List<String> lemmas, Dictionary dictionary, WordCounts collection) {
    for (String lemma : lemmas) {
      if (dictionary.contains(lemma)) {
        double coverage =
            dictionary.lookup(lemma).stream()
                .filter(translation -> collection.frequency(translation.english()) > 0)
                .mapToDouble(Translation::weight)
                .sum();
        return params.get(Parameter.DETECT_KNOWN_WORD)
            + params.get(Parameter.DETECT_COVERAGE) * coverage;
      }
    }
    return 0;
  }
}
