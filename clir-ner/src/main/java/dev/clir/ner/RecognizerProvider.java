package dev.clir.ner;

import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import java.io.IOException;

/**
 * Supplies a named engine from another jar to {@link Recognizers#named} and {@code clir ner
 * --engine}. Providers are found by {@link java.util.ServiceLoader}, so an implementation has a
 * public constructor without arguments, which loads nothing.
 */
public interface RecognizerProvider {
  /** Returns the engine's name, in lower case. */
  String name();

  /**
   * Returns the engine for a language.
   *
   * @param store where the engine's models may be installed
   * @throws IllegalArgumentException if the engine does not know the language
   * @throws dev.clir.core.InputException saying how to get the models, if they are missing
   */
  Recognizer create(Language language, ResourceStore store) throws IOException;
}
