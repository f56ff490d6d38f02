package dev.clir.core.support;

/** The guard against decompression bombs: data that expands as no real file does. */
public final class ExpansionLimit {
  /** Compressed data may always grow to this many bytes. */
  private static final long FREE_EXPANSION = 100_000_000;

  /** Past that, it may grow by this factor. Catalogues shrink by 5 to 30, and bombs by 1,000. */
  private static final int MAX_RATIO = 200;

  /** What an error says is wrong with such data. */
  public static final String PROBLEM =
      "expands to over 100 MB and more than " + MAX_RATIO + " times its size";

  /** What an error tells the user to do. */
  public static final String REMEDY = "if it is the right file, decompress it first";

  private ExpansionLimit() {}

  /** Returns whether data has expanded too far, given the bytes read and produced so far. */
  public static boolean isExceeded(long compressed, long expanded) {
    return expanded > FREE_EXPANSION && expanded / MAX_RATIO > compressed;
  }
}
