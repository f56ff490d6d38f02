package dev.clir.core.internal;

import java.nio.ByteBuffer;

/** The part of {@code StoredFormat} that the packages below it need too. */
public final class StoredHeader {
  private static final int MAX_LENGTH = 1 << 16;

  private StoredHeader() {}

  /** Returns the offset after the blank line that ends a file's header, or -1 if there is none. */
  public static int bodyStart(ByteBuffer file) {
    int limit = Math.min(file.limit() - Integer.BYTES, MAX_LENGTH);
    for (int start = 2; start <= limit; start++) {
      if (file.get(start - 2) == '\n' && file.get(start - 1) == '\n') {
        return start;
      }
    }
    return -1;
  }

  /** Returns the words for data whose format is newer than this release. */
  public static String tooNew(String kind, int found, int supported) {
    return "the "
        + kind
        + " has format "
        + found
        + ", from a newer release; this one reads up to "
        + supported;
  }
}
