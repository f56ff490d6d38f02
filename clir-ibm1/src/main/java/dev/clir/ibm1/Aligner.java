package dev.clir.ibm1;

import dev.clir.core.InputException;
import dev.clir.ibm1.internal.corpus.EncodedSentences;
import dev.clir.ibm1.internal.corpus.WordIds;
import dev.clir.ibm1.internal.model.DirectedModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A trained word aligner. It also aligns sentence pairs that it was not trained on, if they are
 * tokenised in the same way. A word that it has never seen is linked by position under the diagonal
 * prior, and otherwise left unlinked. {@link Model1.Trainer#trainAligner} makes one. Immutable and
 * thread-safe.
 */
public final class Aligner {
  final WordIds foreign;
  final WordIds english;
  final @Nullable DirectedModel forward;
  final @Nullable DirectedModel reverse;
  private final Symmetrization symmetrization;
  private final int threads;

  Aligner(
      WordIds foreign,
      WordIds english,
      @Nullable DirectedModel forward,
      @Nullable DirectedModel reverse,
      Symmetrization symmetrization,
      int threads) {
    this.foreign = foreign;
    this.english = english;
    this.forward = forward;
    this.reverse = reverse;
    this.symmetrization = symmetrization;
    this.threads = threads;
  }

  /**
   * Loads a saved aligner, which makes the same links as it did before, on all cores.
   *
   * @throws InputException if the file is missing, damaged or from a newer release
   */
  public static Aligner load(Path file) throws IOException {
    return AlignerFile.read(file);
  }

  /**
   * Saves the aligner, whole or not at all.
   *
   * @throws InputException if it would take more than 2 GB, which is 250 million pairs of words
   */
  public void save(Path file) throws IOException {
    AlignerFile.write(this, file);
  }

  /** Returns how the directions are combined. */
  public Symmetrization symmetrization() {
    return symmetrization;
  }

  /**
   * Returns an aligner that combines the same models in another way.
   *
   * @throws InputException if that needs a direction that was not trained
   */
  public Aligner withSymmetrization(Symmetrization other) {
    if ((other.needsForward() && forward == null) || (other.needsReverse() && reverse == null)) {
      throw InputException.of(
          "the model has only the " + (forward == null ? "reverse" : "forward") + " direction",
          "train it with a symmetrisation, which learns both");
    }
    return new Aligner(foreign, english, forward, reverse, other, threads);
  }

  /**
   * Returns an aligner that works through a corpus with this many threads.
   *
   * @throws IllegalArgumentException unless it is from 1 to 1024
   */
  public Aligner withThreads(int count) {
    return new Aligner(
        foreign, english, forward, reverse, symmetrization, Model1.Trainer.checkThreads(count));
  }

  /**
   * Aligns one pair. If a side is empty, there are no links.
   *
   * @throws IllegalArgumentException if a side is longer than {@link ParallelCorpus#MAX_LENGTH}
   */
  public Alignment align(List<String> foreignWords, List<String> englishWords) {
    if (Math.max(foreignWords.size(), englishWords.size()) > ParallelCorpus.MAX_LENGTH) {
      throw new IllegalArgumentException(
          "a sentence may have " + ParallelCorpus.MAX_LENGTH + " words at most");
    }
    int[] f = foreignWords.stream().mapToInt(foreign::find).toArray();
    int[] e = englishWords.stream().mapToInt(english::find).toArray();
    int[] foreignOf = forward == null ? unlinked(e.length) : forward.link(f, e);
    int[] englishOf = reverse == null ? unlinked(f.length) : reverse.link(e, f);
    return new Alignment(
        foreignWords, englishWords, Symmetrizer.combine(foreignOf, englishOf, symmetrization));
  }

  /**
   * Aligns every pair, many times faster than one by one, and passes them to the consumer in order
   * on the calling thread. A pair that the corpus skipped has no words and no links.
   */
  public void align(ParallelCorpus corpus, Consumer<Alignment> out) throws IOException {
    int[] foreignIds = corpus.encoded.foreign().idsIn(foreign);
    int[] englishIds = corpus.encoded.english().idsIn(english);
    String[] foreignWords = words(corpus.encoded.foreign());
    String[] englishWords = words(corpus.encoded.english());
    corpus
        .encoded
        .blocks()
        .forEach(
            (f, e) -> {
              int[] foreignOf =
                  forward != null && symmetrization.needsForward()
                      ? forward.link(f, foreignIds, e, englishIds, threads)
                      : unlinked(e.tokens());
              int[] englishOf =
                  reverse != null && symmetrization.needsReverse()
                      ? reverse.link(e, englishIds, f, foreignIds, threads)
                      : unlinked(f.tokens());
              for (int pair = 0; pair < f.count; pair++) {
                out.accept(
                    new Alignment(
                        sentence(f, pair, foreignWords),
                        sentence(e, pair, englishWords),
                        Symmetrizer.combine(
                            Arrays.copyOfRange(foreignOf, e.starts[pair], e.starts[pair + 1]),
                            Arrays.copyOfRange(englishOf, f.starts[pair], f.starts[pair + 1]),
                            symmetrization)));
              }
            });
  }

  private static int[] unlinked(int length) {
    int[] links = new int[length];
    Arrays.fill(links, DirectedModel.UNLINKED);
    return links;
  }

  private static String[] words(WordIds vocabulary) {
    String[] words = new String[vocabulary.size()];
    Arrays.setAll(words, vocabulary::word);
    return words;
  }

  private static List<String> sentence(EncodedSentences sentences, int index, String[] words) {
    String[] sentence = new String[sentences.length(index)];
    for (int i = 0; i < sentence.length; i++) {
      sentence[i] = words[sentences.words[sentences.starts[index] + i]];
    }
    return List.of(sentence);
  }
}
