package dev.clir.retrieval.internal.lucene;

/** Strings of bits of one length, in one array. */
final class BitVectors {
  final long[] bits;

  /** How many longs each takes. */
  final int words;

  BitVectors(int size, int words) {
    this(new long[Math.multiplyExact(size, words)], words);
  }

  BitVectors(long[] bits, int words) {
    this.bits = bits;
    this.words = words;
  }

  int size() {
    return bits.length / words;
  }

  void set(int index, BitVectors source, int sourceIndex) {
    System.arraycopy(source.bits, sourceIndex * words, bits, index * words, words);
  }

  /** Returns the Hamming distance between one of these and one of some others. */
  int distance(int index, BitVectors others, int otherIndex) {
    int distance = 0;
    for (int i = 0, a = index * words, b = otherIndex * words; i < words; i++) {
      distance += Long.bitCount(bits[a + i] ^ others.bits[b + i]);
    }
    return distance;
  }
}
