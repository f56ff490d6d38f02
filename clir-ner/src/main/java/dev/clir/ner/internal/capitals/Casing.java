package dev.clir.ner.internal.capitals;

import dev.clir.core.Language;
import dev.clir.core.format.StoredFormat;
import dev.clir.ner.internal.FingerprintTable;
import dev.clir.ner.internal.LookupKeys;

/**
 * How a word is usually capitalised inside sentences, which shows whether it is a name. The tables
 * store ordinals, so the order is part of their format.
 */
public enum Casing {
  UNKNOWN,
  /** Written in lower case. */
  COMMON,
  /** Mostly written in lower case, but seen in names: "great". */
  EITHER,
  /** Capitalised without being a name: a German noun, or English "French". */
  NOUN,
  /** A name that is not known to be a place's. */
  NAME,
  PLACE;

  static final StoredFormat FORMAT = new StoredFormat("casing", 1, "reinstall clir");
  private static final Casing[] VALUES = values();

  /** Opens the shipped table of a language whose names are capitalised. */
  public static FingerprintTable table(Language language) {
    return FingerprintTable.read(FORMAT.openResource(Casing.class, fileName(language)).body());
  }

  /** Looks up a word that was normalised by {@link LookupKeys#of}. */
  public static Casing of(FingerprintTable table, String key) {
    return VALUES[table.get(key)];
  }

  /** Returns whether the word is a name wherever it stands. */
  public boolean isName() {
    return this == NAME || this == PLACE;
  }

  static String fileName(Language language) {
    // The English table knows the names, which most languages spell alike.
    return (language.isGeneric() ? Language.ENGLISH : language).code() + "-casing.bin";
  }
}
