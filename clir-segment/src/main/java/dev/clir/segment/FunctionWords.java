package dev.clir.segment;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.support.HanDigits;
import dev.clir.segment.internal.SegmentationProfile;
import dev.clir.segment.internal.words.Diacritics;
import dev.clir.segment.internal.words.KeyedWordLists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A language's closed word classes, from {@code CODE-function-words.txt} or its {@link
 * GenericGrammar}.
 */
final class FunctionWords {
  private static final Map<Language, FunctionWords> LOADED = new ConcurrentHashMap<>();

  private final Map<String, PartOfSpeech> classes = new HashMap<>();

  private FunctionWords(Language language) {
    List<KeyedWordLists.Row> rows =
        language.isGeneric()
            ? GenericGrammar.functionWords(language)
            : KeyedWordLists.read(FunctionWords.class, language.code() + "-function-words.txt");
    for (KeyedWordLists.Row row : rows) {
      PartOfSpeech type = PartOfSpeech.valueOf(row.key());
      for (String word : row.words()) {
        classes.put(FoldedText.fold(word, language), type);
        for (String typed : plainSpellings(word, language)) {
          classes.putIfAbsent(typed, type);
        }
      }
    }
  }

  private static List<String> plainSpellings(String word, Language language) {
    return switch (SegmentationProfile.of(language).plainTyping()) {
      case NONE -> List.of();
      case WITHOUT_ACCENTS -> List.of(Diacritics.withoutAccents(word));
      case DIGRAPHS ->
          List.of(
              Diacritics.withDigraphs(word), Diacritics.withoutAccents(word).replace("ß", "ss"));
    };
  }

  static FunctionWords of(Language language) {
    return LOADED.computeIfAbsent(language, FunctionWords::new);
  }

  /**
   * Returns the class of a folded, lower-case word.
   *
   * @param previous the class of the token before it: 头 is a classifier only after a number or 这
   */
  PartOfSpeech classify(String word, PartOfSpeech previous) {
    PartOfSpeech listed = classes.get(word);
    if (listed == null) {
      return classifyCount(word);
    }
    boolean counted = previous == PartOfSpeech.NUMBER || previous == PartOfSpeech.DETERMINER;
    return listed == PartOfSpeech.CLASSIFIER && !counted ? PartOfSpeech.UNKNOWN : listed;
  }

  /** Numerals, alone or joined to a classifier: 三十 and 两只 are numbers, 一只 and 这只 articles. */
  private PartOfSpeech classifyCount(String word) {
    if (word.length() == 2 && "一这那每某".indexOf(word.charAt(0)) >= 0 && endsInClassifier(word, 1)) {
      return PartOfSpeech.DETERMINER;
    }
    int end = 0;
    while (end < word.length() && isNumeral(word.charAt(end), end)) {
      end++;
    }
    return end > 0 && (end == word.length() || endsInClassifier(word, end))
        ? PartOfSpeech.NUMBER
        : PartOfSpeech.UNKNOWN;
  }

  private boolean endsInClassifier(String word, int from) {
    return classes.get(word.substring(from)) == PartOfSpeech.CLASSIFIER;
  }

  private static boolean isNumeral(char c, int position) {
    return (c >= '0' && c <= '9')
        || HanDigits.NUMERALS.indexOf(c) >= 0
        || (position > 0 && ".,%多余".indexOf(c) >= 0);
  }
}
