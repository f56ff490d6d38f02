package dev.clir.translit.internal.script;

import dev.clir.core.format.StoredFormat;
import java.nio.ByteBuffer;

/**
 * A table of each Chinese character's usual reading and its frequency in ordinary text. It is
 * stored because starting ICU's Han-Latin transform takes longer than a whole search.
 */
final class PinyinTable {
  static final StoredFormat FORMAT = new StoredFormat("character-table", 1, "rebuild clir");

  /** Extension A and the main block. Rarer characters have no reading here. */
  static final int FIRST = 0x3400;

  static final int END = 0xA000;

  /** A sound in two bytes, then {@code -log(share)} in steps of a tenth. */
  private static final int ENTRY_BYTES = 3;

  static final double STEP = 0.1;
  static final double RAREST = 1e-6;

  private final ByteBuffer entries =
      FORMAT.openResource(PinyinTable.class, "characters.bin").body();

  int sound(int c) {
    return c < FIRST || c >= END ? Pinyin.UNKNOWN : entries.getChar((c - FIRST) * ENTRY_BYTES);
  }

  double shareOfText(int c) {
    return c < FIRST || c >= END
        ? RAREST
        : Math.exp(-STEP * Byte.toUnsignedInt(entries.get((c - FIRST) * ENTRY_BYTES + 2)));
  }
}
