package dev.clir.translit.internal.script;

import dev.clir.core.format.StoredFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * For each Chinese character, its usual reading and how common it is in ordinary text. It is stored
 * because starting ICU's Han-Latin transform takes longer than a whole search.
 */
public final class CharacterTable {
  private static final StoredFormat FORMAT = new StoredFormat("character-table", 1, "rebuild clir");

  /** Extension A and the main block. Rarer characters have no reading here. */
  private static final int FIRST = 0x3400;

  private static final int END = 0xA000;

  /** A sound in two bytes, then {@code -log(share)} in steps of a tenth. */
  private static final int ENTRY_BYTES = 3;

  private static final double STEP = 0.1;
  private static final double RAREST = 1e-6;

  private final ByteBuffer entries;

  private CharacterTable(ByteBuffer entries) {
    this.entries = entries;
  }

  static CharacterTable shipped() {
    return new CharacterTable(FORMAT.openResource(CharacterTable.class, "characters.bin").body());
  }

  /** Writes a table from each character's toneless pinyin and its share of ordinary text. */
  public static void write(
      Path file, Map<String, String> header, IntFunction<String> pinyin, IntToDoubleFunction share)
      throws IOException {
    FORMAT.write(
        file,
        header,
        out -> {
          for (int c = FIRST; c < END; c++) {
            out.writeChar(Pinyin.parse(pinyin.apply(c)));
            double rarity = -Math.log(Math.max(RAREST, share.applyAsDouble(c)));
            out.writeByte((int) Math.round(rarity / STEP));
          }
        });
  }

  int sound(int c) {
    return c < FIRST || c >= END ? Pinyin.UNKNOWN : entries.getChar((c - FIRST) * ENTRY_BYTES);
  }

  double shareOfText(int c) {
    return c < FIRST || c >= END
        ? RAREST
        : Math.exp(-STEP * Byte.toUnsignedInt(entries.get((c - FIRST) * ENTRY_BYTES + 2)));
  }
}
