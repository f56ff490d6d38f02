package dev.clir.ibm1.internal.corpus;

/**
 * Sentence pairs as word ids, with the vocabulary of each side.
 *
 * @param name the source's name, for messages
 * @param size the number of pairs, including skipped ones
 * @param skipped the number of pairs that were replaced by an empty pair
 */
public record EncodedCorpus(
    String name, WordIds foreign, WordIds english, SentenceBlocks blocks, long size, long skipped) {
  /** The maximum sentence length, in words. */
  public static final int MAX_LENGTH = 1000;
}
