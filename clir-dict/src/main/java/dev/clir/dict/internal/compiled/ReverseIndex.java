package dev.clir.dict.internal.compiled;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * A hash index from English terms to the headwords of a {@link CompiledLexicon}. It is built in one
 * pass over the trie's leaves, so the file need not store it. Thread-safe.
 */
public final class ReverseIndex {
  private final CompiledLexicon lexicon;
  private final char[] letters;

  /** For each translation, the hash of its English and then its leaf's number; sorted. */
  private final long[] leaves;

  public ReverseIndex(CompiledLexicon lexicon) {
    this.lexicon = lexicon;
    letters = lexicon.trie.letters();
    LongStream.Builder found = LongStream.builder();
    for (int node = 1; node < lexicon.trie.nodeCount(); node++) {
      int value = lexicon.trie.value(node);
      if (value >= 0) {
        for (int term : lexicon.termOffsets(value)) {
          found.add((long) hashTerm(term) << Integer.SIZE | node);
        }
      }
    }
    leaves = found.build().sorted().toArray();
  }

  /** Returns every headword with this translation in any case, and any whose hash collides. */
  public List<String> candidates(String english) {
    int hash = english.chars().reduce(0, ReverseIndex::mix);
    List<String> headwords = new ArrayList<>();
    // No leaf is node 0, so the search ends where this hash's run would begin.
    for (int i = ~Arrays.binarySearch(leaves, (long) hash << Integer.SIZE);
        i < leaves.length && leaves[i] >> Integer.SIZE == hash;
        i++) {
      headwords.add(lexicon.trie.key((int) leaves[i], letters));
    }
    return headwords;
  }

  private int hashTerm(int offset) {
    int length = ByteArrayBuilder.varint(lexicon.terms, offset);
    int start = offset + ByteArrayBuilder.width(length);
    int hash = 0;
    for (int at = start; at < start + length; at++) {
      hash = mix(hash, lexicon.terms.get(at));
    }
    return hash;
  }

  /** Hashes ASCII alone and without its case, so that bytes and chars give the same result. */
  private static int mix(int hash, int c) {
    return c < 0 || c > 0x7F ? hash : 31 * hash + (c | 0x20);
  }
}
