package dev.clir.ibm1;

import dev.clir.core.Progress;
import dev.clir.core.TextSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Parallel text for the tests. */
final class Corpora {
  static final String HOUSES =
      """
      das haus ||| the house
      das buch ||| the book
      ein buch ||| a book
      ein haus ||| a house
      """;

  private Corpora() {}

  /** Keeps the warnings. */
  record Warnings(List<String> all) implements Progress {
    Warnings() {
      this(new ArrayList<>());
    }

    @Override
    public void update(String task, long done, long total) {}

    @Override
    public void warn(String message) {
      all.add(message);
    }
  }

  static TextSource text(String text) {
    return TextSource.of("test", text);
  }

  static ParallelCorpus read(String text) throws IOException {
    return ParallelCorpus.reader().read(text(text));
  }

  /** Word fN translates as eN. Words follow Zipf's law and repeat; English has filler and swaps. */
  static String random(long seed, int pairs, int words) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    for (int pair = 0; pair < pairs; pair++) {
      List<String> english = new ArrayList<>();
      for (int left = 1 + random.nextInt(9); left > 0; left--) {
        int word = (int) Math.pow(words, random.nextDouble());
        text.append("f").append(word).append(' ');
        english.add("e" + word);
        if (random.nextInt(5) == 0) {
          english.add("the");
        }
      }
      Collections.swap(english, 0, random.nextInt(english.size()));
      text.append("||| ").append(String.join(" ", english)).append('\n');
    }
    return text.toString();
  }

  /** Returns each pair as its words, to show how it was read. */
  static List<String> pairs(ParallelCorpus corpus) throws IOException {
    List<String> pairs = new ArrayList<>();
    Model1.trainer()
        .trainAligner(corpus, Symmetrization.FORWARD)
        .align(
            corpus,
            pair ->
                pairs.add(
                    String.join("+", pair.foreign()) + "=" + String.join("+", pair.english())));
    return pairs;
  }
}
