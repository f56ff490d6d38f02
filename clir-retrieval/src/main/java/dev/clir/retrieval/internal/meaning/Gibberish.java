package dev.clir.retrieval.internal.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Random texts that mean nothing, of the kinds that a model may be given. */
final class Gibberish {
  private static final String CONSONANTS = "bcdfghklmnprstvz";
  private static final String VOWELS = "aeiou";

  private static final List<Function<Random, String>> WORDS =
      List.of(
          random -> syllables(random, 2 + random.nextInt(3), " "),
          random -> pick(random, "BDGHKLMRSTW") + syllables(random, 2, "lnrst ").substring(1),
          random -> letters(random, 'a', 'z', 6),
          random -> letters(random, 'а', 'я', 6),
          random -> letters(random, '가', '힣', 3),
          random -> letters(random, '一', '龥', 3),
          random -> letters(random, 'ア', 'ン', 4),
          random -> letters(random, '\u0627', '\u063a', 5));

  private Gibberish() {}

  /** Returns so many texts of each kind. A kind is a way of spelling, in one word or in three. */
  static List<List<String>> byKind(int count, Random random) {
    List<List<String>> kinds = new ArrayList<>();
    for (Function<Random, String> word : WORDS) {
      for (int words : List.of(1, 3)) {
        kinds.add(Stream.generate(() -> text(word, words, random)).limit(count).toList());
      }
    }
    return kinds;
  }

  private static String text(Function<Random, String> word, int words, Random random) {
    return Stream.generate(() -> word.apply(random)).limit(words).collect(Collectors.joining(" "));
  }

  private static String syllables(Random random, int count, String codas) {
    StringBuilder word = new StringBuilder();
    for (int i = 0; i < count; i++) {
      word.append(pick(random, CONSONANTS)).append(pick(random, VOWELS));
      word.append(pick(random, codas).strip());
    }
    return word.toString();
  }

  private static String pick(Random random, String letters) {
    return String.valueOf(letters.charAt(random.nextInt(letters.length())));
  }

  private static String letters(Random random, char first, char last, int usualLength) {
    int length = usualLength - 1 + random.nextInt(4);
    return new String(random.ints(length, first, last + 1).toArray(), 0, length);
  }
}
