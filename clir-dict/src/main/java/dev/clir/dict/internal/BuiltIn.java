package dev.clir.dict.internal;

import dev.clir.core.Language;
import java.util.Locale;
import java.util.Optional;

/** The sources that the build compiles into this module's jar. */
public enum BuiltIn {
  /** ECDICT, inverted. Chinese only. */
  ECDICT,

  /** Translation tables trained on Tatoeba, from {@code src/main/tables/LANG.tsv.gz}. */
  TATOEBA,

  /** Countries and large cities. */
  CLDR;

  /** Returns this source's dictionary for a language, if it has one. */
  public Optional<CompiledDictionary> open(Language language) {
    String name = fileName(language);
    return BuiltIn.class.getResource(name) == null
        ? Optional.empty()
        : Optional.of(CompiledDictionary.openResource(name, language));
  }

  /** Returns this source's say in a merge, where the main installed dictionary has 1. */
  public double weight(Language language) {
    return switch (this) {
      case ECDICT -> 1.8;
      case CLDR -> 0.4;
      case TATOEBA ->
          switch (language) {
            // The Spanish dictionaries are small, and the Chinese table is from few sentences.
            case SPANISH -> 2;
            case CHINESE -> 0.5;
            default -> 0.8;
          };
    };
  }

  String source() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String fileName(Language language) {
    return source() + "-" + language.code() + ".bin";
  }
}
