package dev.clir.ner.support;

import dev.clir.core.Language;
import dev.clir.ner.internal.FingerprintTable;
import dev.clir.ner.internal.capitals.Casing;
import java.util.Locale;

/** Tells common English words from names, by how they are capitalised inside sentences. */
public final class EnglishCasing {
  private static final FingerprintTable TABLE = Casing.table(Language.ENGLISH);

  private EnglishCasing() {}

  /** Returns whether a word is known, and is mostly written in lower case. */
  public static boolean isCommonWord(String word) {
    Casing casing = Casing.of(TABLE, word.toLowerCase(Locale.ROOT));
    return casing == Casing.COMMON || casing == Casing.EITHER;
  }
}
