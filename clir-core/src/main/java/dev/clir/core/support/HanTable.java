package dev.clir.core.support;

import java.nio.IntBuffer;

/** Maps a Traditional character to its Simplified form, by the table that the build generates. */
public final class HanTable {
  /**
   * The table starts with an array for the main block, which has nearly all text. Sorted pairs
   * follow for the rest.
   */
  static final int FIRST = 0x4E00;

  static final int COUNT = 0xA000 - FIRST;

  private static final IntBuffer TABLE = Mapped.resource(HanTable.class, "han.bin").asIntBuffer();

  private HanTable() {}

  /** Returns the Simplified form of a code point, or the code point itself. */
  public static int fold(int c) {
    if (c >= FIRST && c < FIRST + COUNT) {
      return TABLE.get(c - FIRST);
    }
    int low = 0;
    int high = (TABLE.limit() - COUNT) / 2 - 1;
    while (c >= 0x3400 && low <= high) {
      int middle = (low + high) >>> 1;
      int key = TABLE.get(COUNT + 2 * middle);
      if (key == c) {
        return TABLE.get(COUNT + 2 * middle + 1);
      } else if (key < c) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return c;
  }
}
