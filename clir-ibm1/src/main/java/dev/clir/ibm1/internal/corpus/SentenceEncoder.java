package dev.clir.ibm1.internal.corpus;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns one side's sentences into word ids, one sentence at a time. */
public final class SentenceEncoder {
  /** The ids of the sentence last encoded. */
  final int[] ids = new int[EncodedCorpus.MAX_LENGTH];

  private final @Nullable Function<String, List<String>> tokenizer;
  private final WordIds spellings = new WordIds();
  private final @Nullable Pools pools;
  private final int[] starts = new int[EncodedCorpus.MAX_LENGTH];
  private final int[] ends = new int[EncodedCorpus.MAX_LENGTH];
  private final int[] hashes = new int[EncodedCorpus.MAX_LENGTH];
  private char[] text = new char[256];

  public SentenceEncoder(
      @Nullable Function<String, List<String>> tokenizer, @Nullable UnaryOperator<String> stemmer) {
    this.tokenizer = tokenizer;
    this.pools = stemmer == null ? null : new Pools(stemmer);
  }

  /**
   * Finds the words of {@code line[from..to)} and returns how many there are. They enter the
   * vocabulary only at {@link #encode}, so a skipped pair leaves no trace.
   */
  int split(String line, int from, int to) {
    if (tokenizer == null) {
      return splitAtSpaces(line, from, to);
    }
    String words = String.join(" ", tokenizer.apply(line.substring(from, to)));
    return splitAtSpaces(words, 0, words.length());
  }

  private int splitAtSpaces(String line, int from, int to) {
    int length = to - from;
    if (length >= text.length) {
      text = new char[2 * length];
    }
    char[] chars = text;
    line.getChars(from, to, chars, 0);
    chars[length] = ' ';
    int count = 0;
    for (int at = 0; at < length; at++) {
      int start = at;
      int hash = 0;
      for (; !isSpace(chars[at]); at++) {
        hash = 31 * hash + chars[at];
      }
      if (at > start) {
        if (count < ids.length) {
          starts[count] = start;
          ends[count] = at;
          hashes[count] = hash;
        }
        count++;
      }
    }
    return count;
  }

  private static boolean isSpace(char c) {
    return c <= ' ' && (c == ' ' || (c >= '\t' && c <= '\r'));
  }

  /** Puts the ids of the words last split in {@link #ids}. */
  void encode(int count) {
    for (int i = 0; i < count; i++) {
      int id = spellings.add(text, starts[i], ends[i], hashes[i]);
      ids[i] = pools == null ? id : pools.add(id);
    }
  }

  /** Returns the words that the ids stand for, once every sentence has been encoded. */
  WordIds vocabulary() {
    return pools == null ? spellings : pools.names();
  }

  /** Maps all spellings of a stem to one id, which is named by the most frequent spelling. */
  private final class Pools {
    private final UnaryOperator<String> stemmer;
    private final WordIds stems = new WordIds();
    private int[] poolOf = new int[64];
    private long[] frequency = new long[64];

    Pools(UnaryOperator<String> stemmer) {
      this.stemmer = stemmer;
    }

    int add(int spelling) {
      if (spelling == poolOf.length) {
        poolOf = Arrays.copyOf(poolOf, 2 * spelling);
        frequency = Arrays.copyOf(frequency, 2 * spelling);
      }
      if (spelling != WordIds.NULL && frequency[spelling]++ == 0) {
        poolOf[spelling] = stems.add(stemmer.apply(spellings.word(spelling)));
      }
      return poolOf[spelling];
    }

    WordIds names() {
      int[] commonest = new int[stems.size()];
      for (int spelling = 1; spelling < spellings.size(); spelling++) {
        if (frequency[spelling] > frequency[commonest[poolOf[spelling]]]) {
          commonest[poolOf[spelling]] = spelling;
        }
      }
      WordIds names = new WordIds();
      for (int pool = 1; pool < commonest.length; pool++) {
        names.add(spellings.word(commonest[pool]));
      }
      return names;
    }
  }
}
