package dev.clir.benchmarks;

import dev.clir.core.Language;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;

/** Numbered queries that are all different, each made of random topics in one language. */
final class LongQueries {
  record Query(String text, Language language) {}

  private static final int MIN_LENGTH = 200;

  /** The most that the server accepts. */
  private static final int MAX_LENGTH = 1000;

  private final Map<Language, List<String>> topics = new EnumMap<>(Language.class);
  private final List<Language> languages;

  LongQueries(Path data) throws IOException {
    for (Workload workload : Workload.all(data)) {
      List<String> texts = topics.computeIfAbsent(workload.language(), unused -> new ArrayList<>());
      workload.queries().forEach(pair -> texts.add(pair.text()));
    }
    languages = List.copyOf(topics.keySet());
  }

  /** Returns the same query for the same number. The languages take turns. */
  Query get(int number) {
    Language language = languages.get(number % languages.size());
    List<String> texts = Objects.requireNonNull(topics.get(language));
    SplittableRandom random = new SplittableRandom(number);
    int length = random.nextInt(MIN_LENGTH, MAX_LENGTH + 1);
    StringBuilder text = new StringBuilder(uniqueWord(number));
    while (text.length() < length) {
      text.append(' ').append(texts.get(random.nextInt(texts.size())));
    }
    text.setLength(Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length);
    return new Query(text.toString(), language);
  }

  /** Spells a number in letters, so that each query also has a word that no cache has seen. */
  private static String uniqueWord(int number) {
    StringBuilder word = new StringBuilder("Mac");
    Integer.toString(number).chars().forEach(digit -> word.append((char) (digit - '0' + 'a')));
    return word.toString();
  }
}
