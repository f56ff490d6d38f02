package dev.clir.ner.internal.capitals;

import dev.clir.ner.internal.FingerprintTable;
import dev.clir.ner.internal.LookupKeys;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Learns each word's {@link Casing} from translated sentences. A capitalised word is a name only if
 * the translations have a name too, which tells "Edinburgh" from "Hund" and "French".
 */
final class CasingLearner {
  private static final Pattern WORD = Pattern.compile("\\p{L}+|[.!?¿¡:\"“„«»—]");

  private record Word(String key, boolean capitalised, boolean initial, String previous) {}

  private static final class Counts {
    int lower;
    int upper;
    int confirmed;
    int located;
  }

  private final Set<String> placePrepositions;
  private final Map<String, Counts> counts = new HashMap<>();

  CasingLearner(Set<String> placePrepositions) {
    this.placePrepositions = placePrepositions;
  }

  /**
   * Counts a sentence.
   *
   * @param isName tells the names of the translation's language; null if capitals alone do
   */
  void add(String sentence, String translation, @Nullable Predicate<String> isName) {
    List<Word> words = words(sentence);
    List<Word> translated = words(translation);
    for (Word word : words) {
      if (word.initial()) {
        continue;
      }
      Counts count = counts.computeIfAbsent(word.key(), unused -> new Counts());
      if (word.capitalised()) {
        count.upper++;
        count.confirmed += isName == null || confirms(word, words, translated, isName) ? 1 : 0;
        count.located += placePrepositions.contains(word.previous()) ? 1 : 0;
      } else {
        count.lower++;
      }
    }
  }

  /** Returns whether the translation has a name that no other word of the sentence accounts for. */
  private static boolean confirms(
      Word word, List<Word> words, List<Word> translated, Predicate<String> isName) {
    for (Word other : translated) {
      if (other.capitalised()
          && isName.test(other.key())
          && (other.key().equals(word.key())
              || words.stream()
                  .noneMatch(mine -> isSameName(mine.key(), other.key()) && !mine.equals(word)))) {
        return true;
      }
    }
    return false;
  }

  /** Translators adapt names: Tom, Toms, Tomás; Mary, Maria. */
  private static boolean isSameName(String a, String b) {
    return a.regionMatches(0, b, 0, 3);
  }

  Casing casing(String key) {
    Counts count = counts.get(key);
    if (count == null) {
      return Casing.UNKNOWN;
    }
    boolean confirmed = count.confirmed >= 0.7 * count.upper;
    if (count.upper <= 3 * count.lower) {
      boolean often = count.upper > 0 && count.upper * 100 >= count.lower;
      return !often ? Casing.COMMON : confirmed ? Casing.EITHER : Casing.NOUN;
    }
    if (!confirmed) {
      return Casing.NOUN;
    }
    return count.located * 8 >= count.upper ? Casing.PLACE : Casing.NAME;
  }

  /** Returns the table, with the places that the sentences lack or do not show to be places. */
  FingerprintTable table(Set<String> places) {
    Map<String, Integer> table = new HashMap<>();
    counts.keySet().forEach(key -> table.put(key, code(casing(key))));
    for (String place : places) {
      String key = LookupKeys.of(place);
      Counts count = counts.getOrDefault(key, new Counts());
      if (key.matches("[\\p{L}-]{4,}")
          && count.lower == 0
          && count.upper < 20
          && (casing(key) != Casing.NOUN || count.upper < 3)) {
        table.put(key, code(Casing.PLACE));
      }
    }
    return FingerprintTable.of(table);
  }

  @SuppressWarnings("EnumOrdinal") // the order is part of the format
  private static int code(Casing casing) {
    return casing.ordinal();
  }

  private static List<Word> words(String sentence) {
    List<Word> words = new ArrayList<>();
    String previous = "";
    for (Matcher match = WORD.matcher(sentence); match.find(); ) {
      String written = match.group();
      String key = Character.isLetter(written.charAt(0)) ? LookupKeys.of(written) : "";
      boolean allCaps = key.length() > 1 && Character.isUpperCase(written.charAt(1));
      if (key.length() > 1 && !allCaps) {
        words.add(
            new Word(key, Character.isUpperCase(written.charAt(0)), previous.isEmpty(), previous));
      }
      previous = key;
    }
    return words;
  }
}
