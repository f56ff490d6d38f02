package dev.clir.segment.internal;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.support.HanTable;
import org.jspecify.annotations.Nullable;

/**
 * A fast path for {@link FoldedText}, for the usual text in which each character folds to exactly
 * one, whatever its neighbours. Offsets are then unchanged, and no Unicode normalisation is needed.
 */
final class QuickFolding {
  private static final int WIDTH_SHIFT = 'Ａ' - 'A';

  private QuickFolding() {}

  /** Returns the folded text, or null if it has a character that needs the general algorithm. */
  static @Nullable String fold(String text, Language language) {
    boolean simplifiesHan = SegmentationProfile.of(language).simplifiesHan();
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c >= 0x4E00 && c <= 0x9FFF) {
        int folded = simplifiesHan ? HanTable.fold(c) : c;
        if (!Character.isBmpCodePoint(folded)) {
          return null;
        }
        chars[i] = (char) folded;
      } else if (c >= '！' && c <= '～') {
        chars[i] = (char) (c - WIDTH_SHIFT);
      } else if (!foldsToItself(c)) {
        return null;
      }
    }
    return new String(chars);
  }

  private static boolean foldsToItself(char c) {
    return c < 0x80
        || (c >= '、' && c <= '】')
        || (c >= '¡' && c <= 'ſ' && c != 0xAD)
        || (c >= '‐' && c <= '‧')
        || (c >= 'ぁ' && c <= 'ゖ')
        || (c >= 'ァ' && c <= 'ー');
  }
}
