package dev.clir.ibm1;

import dev.clir.core.Language;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Translators that run a program, once for each call and without a shell. They are thread-safe. A
 * blank line translates to an empty one, and a line break inside a line becomes a space.
 */
public final class Translators {
  private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(60);

  /** The packages that error messages suggest, by Apertium mode. Other modes get general advice. */
  private static final Map<String, String> DEBIAN_PACKAGES =
      Map.of("eng-spa", "apertium-eng-spa", "spa-eng", "apertium-eng-spa");

  private Translators() {}

  /**
   * Returns Apertium, which must be on the path with the language pair installed. Words that it
   * does not know pass through unmarked.
   *
   * @throws IllegalArgumentException if the languages are the same
   */
  public static Translator apertium(Language from, Language to) {
    return apertium(from, to, DEFAULT_TIMEOUT);
  }

  /**
   * Returns Apertium, as {@link #apertium(Language, Language)} does, but not counting it as hung
   * until it has been silent for the given time, rather than a minute.
   *
   * @throws IllegalArgumentException if the languages are the same, or the time is not positive
   */
  public static Translator apertium(Language from, Language to, Duration timeout) {
    if (from == to) {
      throw new IllegalArgumentException("cannot translate " + from.code() + " into itself");
    }
    String mode = apertiumCode(from) + "-" + apertiumCode(to);
    String remedy =
        DEBIAN_PACKAGES.containsKey(mode)
            ? "install all of it, as with 'apt-get install apertium "
                + DEBIAN_PACKAGES.get(mode)
                + "'"
            : "check that 'apertium -l' lists "
                + mode
                + " and that it runs, or use another translator";
    // Apertium reorders words across a single line break; only a blank line ends a sentence.
    return new TranslatorProcess(List.of("apertium", "-u", mode), "\n\n", timeout, remedy);
  }

  /**
   * Returns a program that reads UTF-8 lines on standard input and prints a translation for each.
   * It counts as hung after a minute without output.
   *
   * @param argv the program and its arguments
   * @throws IllegalArgumentException if there is no program
   */
  public static Translator command(List<String> argv) {
    return command(argv, DEFAULT_TIMEOUT);
  }

  /**
   * Returns a program, as {@link #command(List)} does, that may be silent for the given time.
   *
   * @throws IllegalArgumentException if there is no program, or the time is not positive
   */
  public static Translator command(List<String> argv, Duration timeout) {
    if (argv.isEmpty() || argv.get(0).isBlank()) {
      throw new IllegalArgumentException("the translator's command is empty");
    }
    return new TranslatorProcess(argv, "\n", timeout, "check that the command works on its own");
  }

  private static String apertiumCode(Language language) {
    return Locale.forLanguageTag(language.code()).getISO3Language();
  }
}
