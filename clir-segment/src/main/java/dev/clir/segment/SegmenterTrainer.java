package dev.clir.segment;

import dev.clir.core.InputException;
import dev.clir.core.Progress;
import dev.clir.core.TextSource;
import dev.clir.segment.internal.tagger.SegmentedCorpus;
import dev.clir.segment.internal.tagger.TaggerModel;
import dev.clir.segment.internal.tagger.TaggerTraining;
import dev.clir.segment.internal.tagger.WordValues;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Trains a {@link ChineseSegmenter} on text that is segmented as you want it. The model follows
 * your corpus's standard, and carries its word list. The same input gives the same model. A trainer
 * is not thread-safe.
 */
public final class SegmenterTrainer {
  private final List<TextSource> wordLists = new ArrayList<>();
  private boolean builtInWords = true;
  private int iterations = TaggerTraining.ITERATIONS;
  private Progress progress = Progress.NONE;

  SegmenterTrainer() {}

  /**
   * Sets the maximum number of passes over the corpus (default 100).
   *
   * @throws IllegalArgumentException if it is not positive
   */
  public SegmenterTrainer iterations(int iterations) {
    if (iterations < 1) {
      throw new IllegalArgumentException("iterations must be at least 1, not " + iterations);
    }
    this.iterations = iterations;
    return this;
  }

  /**
   * Adds a word list, in the layout of {@link Lexicon#read}. The tagger learns how far to trust it.
   */
  public SegmenterTrainer addWords(TextSource wordList) {
    wordLists.add(Objects.requireNonNull(wordList));
    return this;
  }

  /** Sets whether the shipped model's words from ECDICT are used as well (default true). */
  public SegmenterTrainer builtInWords(boolean use) {
    builtInWords = use;
    return this;
  }

  /** Sets the listener that is told of each pass. */
  public SegmenterTrainer progress(Progress progress) {
    this.progress = Objects.requireNonNull(progress);
    return this;
  }

  /**
   * Trains on corpora with one sentence per line, in either script, with white space between words.
   * They are held in memory, at about 2 KB a character.
   *
   * @throws InputException if no line has two words
   */
  public ChineseSegmenter train(List<TextSource> corpora) throws IOException {
    List<List<String>> sentences = SegmentedCorpus.read(corpora);
    Map<String, Integer> dictionary =
        builtInWords ? TaggerModel.shipped().dictionary() : new HashMap<>();
    for (TextSource wordList : wordLists) {
      for (String word : TrieLexicon.entries(wordList).keySet()) {
        if (word.length() > 1) {
          dictionary.merge(word, WordValues.LISTED, (a, b) -> a | b);
        }
      }
    }
    String names = corpora.stream().map(TextSource::name).collect(Collectors.joining(", "));
    Map<String, String> header =
        Map.of(
            "data",
            names.substring(0, Math.min(names.length(), 1000)),
            "sentences",
            Integer.toString(sentences.size()),
            "words",
            builtInWords ? "the corpus's, and ECDICT's (MIT licence)" : "the corpus's",
            "rebuild",
            "clir segment train");
    return new ChineseSegmenter(
        TaggerTraining.train(sentences, dictionary, iterations, header, progress), null);
  }
}
