package dev.clir.ibm1.internal.corpus;

import java.util.Arrays;

/** One side of a block of sentence pairs, as concatenated word ids. */
public final class EncodedSentences {
  /** Sentence s is {@code words[starts[s]..starts[s + 1])}. Both arrays have spare capacity. */
  public int[] starts = new int[1 << 8];

  public int[] words = new int[1 << 10];
  public int count;

  public int tokens() {
    return starts[count];
  }

  public int length(int sentence) {
    return starts[sentence + 1] - starts[sentence];
  }

  void add(int[] sentence, int length) {
    int end = tokens() + length;
    reserve(count + 1, end);
    System.arraycopy(sentence, 0, words, tokens(), length);
    starts[++count] = end;
  }

  void reserve(int sentences, int tokens) {
    if (sentences >= starts.length) {
      starts = Arrays.copyOf(starts, Math.max(sentences + 1, 2 * starts.length));
    }
    if (tokens > words.length) {
      words = Arrays.copyOf(words, Math.max(tokens, 2 * words.length));
    }
  }
}
