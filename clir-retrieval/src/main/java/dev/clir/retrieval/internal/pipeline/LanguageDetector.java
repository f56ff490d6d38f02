package dev.clir.retrieval.internal.pipeline;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.dict.Dictionary;
import dev.clir.ner.Recognizers;
import dev.clir.retrieval.internal.index.Vocabulary;
import dev.clir.retrieval.internal.wordnet.WordNet;
import dev.clir.segment.Segmenters;
import dev.clir.segment.Token;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.List;
import java.util.Locale;

/**
 * Tells the language of a short query. The script narrows it down; then the language wins whose
 * dictionary explains the most of the query with words that the collection has.
 */
record LanguageDetector(Sources sources, Vocabulary vocabulary) {
  private static final double FUNCTION_WORD = 1;
  private static final double KNOWN_WORD = 0.5;
  private static final double SUPPORTED_WORD = 0.45;
  private static final double OWN_LETTER = 0.5;

  /** A word that the collection has as typed is English, unless the other words disagree. */
  private static final double ENGLISH_WORD = 0.96;

  /**
   * An English word that the collection lacks still beats a foreign one that would find nothing.
   */
  private static final double ABSENT_ENGLISH_WORD = 0.55;

  /** Settles a word that no dictionary has. */
  private static final double GERMAN_LOOK = 0.1;

  private static final List<String> GERMAN_SPELLINGS = List.of("ae", "oe", "ue", "sch", "tz");

  /** How much better Japanese must explain a query in kanji alone, for each character. */
  private static final double KANJI_MARGIN = 0.1;

  /** Few Japanese queries get this far without a kana. */
  private static final int MAX_KANJI_ONLY = 10;

  Language detect(String query) {
    String text = FoldedText.fold(query, Language.JAPANESE);
    long han = text.codePoints().filter(Character::isIdeographic).count();
    long kana = text.chars().filter(LanguageDetector::isKana).count();
    if (kana > 0) {
      return Language.JAPANESE;
    }
    return han > 0 ? betweenHan(text, han) : amongLatin(text);
  }

  /** Leaves out the middle dot and the long-vowel mark, which Chinese borrows. */
  private static boolean isKana(int c) {
    return (c >= 'ぁ' && c <= 'ゖ') || (c >= 'ァ' && c <= 'ヺ');
  }

  private Language betweenHan(String text, long length) {
    if (length > MAX_KANJI_ONLY || !Jis.canWrite(text)) {
      return Language.CHINESE;
    }
    double chinese = coverage(text, Language.CHINESE);
    return chinese < (1 - KANJI_MARGIN) * (double) length
            && coverage(text, Language.JAPANESE) > chinese + KANJI_MARGIN * (double) length
        ? Language.JAPANESE
        : Language.CHINESE;
  }

  /**
   * Nearly every character is a word alone, so a word's first character counts for half, and one
   * that is no word (転 in Chinese) counts against the language.
   */
  private double coverage(String text, Language language) {
    Dictionary dictionary = sources.standard(language);
    String folded = FoldedText.fold(text, language);
    double score = 0;
    for (int start = 0, end; start < folded.length(); start = end) {
      int[] longest = {start + Character.charCount(folded.codePointAt(start))};
      dictionary.prefixes(folded, start, found -> longest[0] = Math.max(longest[0], found));
      end = longest[0];
      if (Character.isIdeographic(folded.codePointAt(start))) {
        double known = explained(List.of(folded.substring(start, end)), dictionary);
        score += known == 0 ? -1 : known * (end - start - 0.5);
      }
    }
    return score;
  }

  private Language amongLatin(String text) {
    Language best = Language.ENGLISH;
    double bestScore = 0;
    for (Language language : List.of(Language.ENGLISH, Language.SPANISH, Language.GERMAN)) {
      double score = 0;
      int words = 0;
      for (Token token : Segmenters.forLanguage(language).segment(text)) {
        if (token.text().codePoints().anyMatch(Character::isLetter)) {
          score += isDate(token, language) ? FUNCTION_WORD : score(token, language);
          words++;
        }
      }
      if (score > bestScore) {
        best = language;
        bestScore = score;
      }
      if (language == Language.ENGLISH && score >= (ENGLISH_WORD - 1e-9) * words) {
        break; // Every word is English, so the other dictionaries can stay shut.
      }
    }
    return best;
  }

  /** Returns whether digits and letters together make a date, as 1920s and 1920er do. */
  private static boolean isDate(Token token, Language language) {
    return Character.isDigit(token.text().charAt(0))
        && Recognizers.dates(language).recognize(token.text()).stream()
            .anyMatch(entity -> entity.period().isPresent() && entity.text().equals(token.text()));
  }

  private double score(Token token, Language language) {
    String own =
        language == Language.SPANISH ? "ñáéíóú" : language == Language.GERMAN ? "äöüß" : "";
    boolean telling = token.text().chars().anyMatch(c -> own.indexOf(c) >= 0);
    if (token.partOfSpeech().isFunctionWord()) {
      return FUNCTION_WORD + (telling ? OWN_LETTER : 0);
    }
    double typed = vocabulary.frequency(token.text()) > 0 ? ENGLISH_WORD : 0;
    if (language == Language.ENGLISH) {
      return typed == 0 && WordNet.contains(token.text().toLowerCase(Locale.ROOT))
          ? ABSENT_ENGLISH_WORD
          : typed;
    }
    // A name, or an English word, may stand in a query of any language.
    double known = explained(token.baseForms(), sources.standard(language));
    if (known == 0
        && language == Language.GERMAN
        && GERMAN_SPELLINGS.stream().anyMatch(token.text()::contains)) {
      known = GERMAN_LOOK;
    }
    return Math.max(known, 0.8 * typed) + (telling ? OWN_LETTER : 0);
  }

  private double explained(List<String> forms, Dictionary dictionary) {
    for (String form : forms) {
      if (dictionary.contains(form)) {
        double support =
            dictionary.lookup(form).stream()
                .filter(translation -> vocabulary.frequency(translation.english()) > 0)
                .mapToDouble(translation -> translation.weight())
                .sum();
        return KNOWN_WORD + SUPPORTED_WORD * support;
      }
    }
    return 0;
  }

  /** Most Simplified characters are not in Japan's character set. */
  private static final class Jis {
    private static final Charset CHARSET = Charset.forName("Shift_JIS");

    static boolean canWrite(String text) {
      CharsetEncoder encoder = CHARSET.newEncoder();
      return text.codePoints()
          .filter(Character::isIdeographic)
          .allMatch(c -> encoder.canEncode(Character.toString(c)));
    }
  }
}
