package dev.clir.core.internal;

import dev.clir.core.support.HanTable;
import dev.clir.core.support.Mapped;
import java.nio.ByteBuffer;

/**
 * A character bigram model of Chinese and Japanese, which gives costs (-log2 p) in bits. A pair
 * that makes a real word is cheap. Traditional characters are counted as their Simplified forms.
 *
 * <p>The file holds a table for Chinese and one for Japanese: a count, then sorted entries of the
 * character before (0 for any), the character, and the cost as a byte, in quarters of a bit.
 */
final class CharacterModel {

  private static final int ENTRY = 5;
  private static final double UNSEEN = 22;

  /** The back-off penalty: what an unlisted pair costs beyond its second character alone. */
  private static final double BACK_OFF = 0.5;

  private CharacterModel() {}

  private static final class Tables {
    static final ByteBuffer FILE = Mapped.resource(CharacterModel.class, "characters.bin");
    static final int START = StoredHeader.bodyStart(FILE);
  }

  static double cost(boolean japanese, char before, char c) {
    int table =
        Tables.START + (japanese ? Integer.BYTES + ENTRY * Tables.FILE.getInt(Tables.START) : 0);
    char symbol = symbol(japanese, c);
    double pair = before < 0x80 ? -1 : find(table, symbol(japanese, before) << 16 | symbol);
    if (pair >= 0) {
      return pair;
    }
    double alone = find(table, symbol);
    return alone < 0 ? UNSEEN : alone + (before < 0x80 ? 0 : BACK_OFF);
  }

  static char symbol(boolean japanese, char c) {
    int folded = japanese ? c : HanTable.fold(c);
    return Character.isBmpCodePoint(folded) ? (char) folded : c;
  }

  private static double find(int table, int key) {
    int low = 0;
    int high = Tables.FILE.getInt(table) - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int at = table + Integer.BYTES + ENTRY * middle;
      int found = Tables.FILE.getInt(at);
      if (found == key) {
        return Tables.FILE.get(at + Integer.BYTES) / 4.0;
      } else if (found < key) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -1;
  }
}
