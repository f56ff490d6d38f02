package dev.clir.cli.internal.ibm1;

import dev.clir.core.Language;
import dev.clir.dict.Dictionaries;
import dev.clir.dict.Dictionary;
import dev.clir.ibm1.TranslationTable;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The evidence for which side of a translation table is English. Each of a sample of words votes,
 * with its best translation. Most of a trained table is rare words and noise, which abstain.
 *
 * @param foreignFirst how many pairs are a foreign word and then an English one
 * @param englishFirst how many are the opposite
 */
record TableDirection(int foreignFirst, int englishFirst) {
  private static final int SAMPLE_SIZE = 2000;
  private static final Pattern ASCII_WORD = Pattern.compile("[A-Za-z]+");
  private static final Pattern NON_LATIN_LETTER = Pattern.compile("[\\p{L}&&\\P{IsLatin}]");

  static TableDirection of(TranslationTable table) {
    List<Dictionary> dictionaries =
        Arrays.stream(Language.values()).map(Dictionaries::builtIn).toList();
    List<String> words = table.words();
    int foreignFirst = 0;
    int englishFirst = 0;
    for (int i = 0; i < words.size(); i += 1 + words.size() / SAMPLE_SIZE) {
      String first = words.get(i);
      String second = table.translations(first).get(0).english();
      foreignFirst += isForeignAndEnglish(first, second, dictionaries) ? 1 : 0;
      englishFirst += isForeignAndEnglish(second, first, dictionaries) ? 1 : 0;
    }
    return new TableDirection(foreignFirst, englishFirst);
  }

  private static boolean isForeignAndEnglish(
      String foreign, String english, List<Dictionary> dictionaries) {
    if (!ASCII_WORD.matcher(english).matches() || english.equalsIgnoreCase(foreign)) {
      return false;
    }
    return NON_LATIN_LETTER.matcher(foreign).find()
        || dictionaries.stream()
            .flatMap(dictionary -> dictionary.lookup(foreign).stream())
            .anyMatch(translation -> translation.english().equalsIgnoreCase(english));
  }

  boolean isForeignFirst() {
    return outvotes(foreignFirst, englishFirst);
  }

  boolean isEnglishFirst() {
    return outvotes(englishFirst, foreignFirst);
  }

  /** Asks for more than twice the votes, and for more than the two that chance might give. */
  private static boolean outvotes(int votes, int others) {
    return votes > 2 * others + 2;
  }
}
