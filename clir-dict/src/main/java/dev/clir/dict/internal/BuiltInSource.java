package dev.clir.dict.internal;

import dev.clir.core.Language;
import java.util.Locale;

/** The sources that the build compiles into this module's jar. */
public enum BuiltInSource {
  /** The English-Chinese dictionary ECDICT, inverted. */
  ECDICT,
  /** A translation table trained on Tatoeba, from {@code src/main/tables/LANG.tsv.gz}. */
  TATOEBA,
  /**
   * The names of countries and large cities; in a generic language also of languages, months and
   * numbers.
   */
  CLDR,
  /** Everyday nouns from the names of emoji, from {@code src/main/tables/emoji-LANG.tsv.gz}. */
  EMOJI;

  /** Returns the name that its translations give as their source. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the name of its compiled resource for a language. */
  public String fileName(Language language) {
    return label() + "-" + language.code() + ".bin";
  }
}
