package dev.clir.ibm1;

import java.io.IOException;
import java.util.List;

/** A machine translation system for one direction. {@link Translators} has the usual ones. */
@FunctionalInterface
public interface Translator {
  /**
   * Translates each line on its own. Starting a system can take a second or more, so pass many
   * lines at once.
   *
   * @return one translation for each line, in order
   * @throws dev.clir.core.InputException if the system is missing, fails, hangs or loses lines
   */
  List<String> translate(List<String> lines) throws IOException;
}
