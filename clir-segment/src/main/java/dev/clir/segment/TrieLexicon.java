package dev.clir.segment;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import dev.clir.segment.internal.words.WordTrie;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A lexicon held in memory as a trie. */
final class TrieLexicon implements Lexicon {
  private final WordTrie trie;
  private final double[] frequencies;

  private TrieLexicon(WordTrie trie, double[] frequencies) {
    this.trie = trie;
    this.frequencies = frequencies;
  }

  static TrieLexicon of(Map<String, ? extends Number> frequencies) {
    Map<String, Integer> words = new HashMap<>();
    frequencies.keySet().forEach(word -> words.put(key(word), 1));
    WordTrie trie = WordTrie.of(words);
    double[] byNode = new double[trie.size()];
    frequencies.forEach(
        (word, number) -> {
          double frequency = number.doubleValue();
          if (frequency < 0 || !Double.isFinite(frequency)) {
            throw new IllegalArgumentException("'" + word + "' has the frequency " + number);
          }
          int node = trie.find(key(word));
          if (node != WordTrie.NONE) {
            byNode[node] += frequency;
          }
        });
    return new TrieLexicon(trie, byNode);
  }

  /** Reads a word list into folded words and their frequencies. */
  static Map<String, Double> entries(TextSource source) throws IOException {
    Pattern entry = Pattern.compile("(\\S+)(?:\\s+(\\d{1,18}(?:\\.\\d+)?))?(?:\\s+[A-Za-z]{1,6})?");
    Map<String, Double> words = new HashMap<>();
    try (LineReader lines = source.open()) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String text = key(line);
        if (text.isEmpty() || text.startsWith("#")) {
          continue;
        }
        Matcher fields = entry.matcher(text);
        if (!fields.matches()) {
          throw lines.error(
              "expected a word, then optionally a frequency and a tag",
              "put each word on a line of its own");
        }
        String frequency = fields.group(2);
        words.merge(
            fields.group(1), frequency == null ? 1 : Double.parseDouble(frequency), Double::sum);
      }
    }
    return words;
  }

  private static String key(String word) {
    return FoldedText.fold(word, Language.CHINESE).strip();
  }

  @Override
  public void prefixes(String folded, int start, IntConsumer ends) {
    int node = WordTrie.ROOT;
    for (int i = start; i < folded.length(); i++) {
      node = trie.child(node, folded.charAt(i));
      if (node == WordTrie.NONE) {
        return;
      }
      if (trie.value(node) != 0) {
        ends.accept(i + 1);
      }
    }
  }

  @Override
  public double frequency(String word) {
    int node = trie.find(word);
    return node == WordTrie.NONE ? 0 : frequencies[node];
  }
}
