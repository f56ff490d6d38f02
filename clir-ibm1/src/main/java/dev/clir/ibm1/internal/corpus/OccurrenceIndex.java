package dev.clir.ibm1.internal.corpus;

import java.util.Arrays;

/**
 * An inverted index from word ids to their positions in a block, rebuilt in place for each block.
 */
public final class OccurrenceIndex {
  private static final int POSITION_BITS = 10;

  /** The most sentences that can be indexed. */
  static final int MAX_SENTENCES = 1 << (Integer.SIZE - POSITION_BITS);

  /** Word w occurs at {@code places[starts[w]..starts[w + 1])}, in the order of the corpus. */
  public final int[] starts;

  public int[] places = {};

  public OccurrenceIndex(int vocabularySize) {
    starts = new int[vocabularySize + 2];
  }

  public static int sentence(int place) {
    return place >>> POSITION_BITS;
  }

  public static int position(int place) {
    return place & ((1 << POSITION_BITS) - 1);
  }

  public boolean contains(int word) {
    return starts[word] < starts[word + 1];
  }

  /**
   * Indexes by counting sort. Counts are stored two slots higher, so that the starts are correct
   * once all tokens are placed.
   */
  public void index(EncodedSentences sentences) {
    int tokens = sentences.tokens();
    if (places.length < tokens) {
      places = new int[tokens];
    }
    Arrays.fill(starts, 0);
    for (int token = 0; token < tokens; token++) {
      starts[sentences.words[token] + 2]++;
    }
    for (int word = 1; word < starts.length; word++) {
      starts[word] += starts[word - 1];
    }
    for (int sentence = 0; sentence < sentences.count; sentence++) {
      place(sentences, sentence);
    }
  }

  private void place(EncodedSentences sentences, int sentence) {
    int place = sentence << POSITION_BITS;
    for (int token = sentences.starts[sentence]; token < sentences.starts[sentence + 1]; token++) {
      places[starts[sentences.words[token] + 1]++] = place++;
    }
  }
}
