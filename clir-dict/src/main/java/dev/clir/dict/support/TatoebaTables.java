package dev.clir.dict.support;

import dev.clir.core.Language;
import dev.clir.dict.Dictionary;
import dev.clir.dict.internal.BuiltIn;
import java.util.Optional;

/** The built-in translation tables, which were trained on Tatoeba's sentence pairs. */
public final class TatoebaTables {
  private TatoebaTables() {}

  /** Returns a language's table as a dictionary, if it has one. */
  public static Optional<? extends Dictionary> open(Language language) {
    return BuiltIn.TATOEBA.open(language);
  }
}
