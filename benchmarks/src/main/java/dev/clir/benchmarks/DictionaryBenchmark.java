package dev.clir.benchmarks;

import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.dict.Dictionaries;
import dev.clir.dict.Dictionary;
import dev.clir.segment.Segmenter;
import dev.clir.segment.Segmenters;
import dev.clir.segment.Token;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Measures the CPU time to open each language's standard dictionary, and to look up the words of
 * the photo queries in it. Takes the data folder.
 */
public final class DictionaryBenchmark {
  private static final int ROUNDS = 30;

  private DictionaryBenchmark() {}

  /** Prints a row for each language. */
  public static void main(String[] args) throws IOException {
    System.out.println("lang\topen_ms\tlookup_us\ttranslations_per_word\twords_known");
    for (String code : List.of("zh", "ja", "de", "es")) {
      Language language = Language.fromCode(code);
      List<String> words = words(Path.of(args[0], "photos", "topics." + code + ".tsv"), language);
      long start = cpuNanos();
      Dictionary dictionary = Dictionaries.standard(language, ResourceStore.standard());
      long open = cpuNanos() - start;
      long fastest = Long.MAX_VALUE;
      long found = 0;
      for (int round = 0; round < ROUNDS; round++) {
        start = cpuNanos();
        for (String word : words) {
          found += dictionary.lookup(word).size();
        }
        fastest = Math.min(fastest, cpuNanos() - start);
      }
      System.out.printf(
          Locale.ROOT,
          "%s\t%.0f\t%.1f\t%.1f\t%.3f%n",
          code,
          open / 1e6,
          fastest / 1e3 / words.size(),
          (double) found / ROUNDS / words.size(),
          (double) words.stream().filter(dictionary::contains).count() / words.size());
    }
  }

  private static List<String> words(Path topics, Language language) throws IOException {
    Segmenter segmenter = Segmenters.forLanguage(language);
    List<String> words = new ArrayList<>();
    for (String line : Files.readAllLines(topics)) {
      for (Token token : segmenter.segment(line.substring(line.indexOf('\t') + 1))) {
        if (token.isWord() && !token.partOfSpeech().isFunctionWord()) {
          words.add(token.baseForms().get(0));
        }
      }
    }
    return words;
  }

  private static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
