package dev.clir.ner;

import dev.clir.core.Language;

/** The engines. All of them are thread-safe, and meant to be made once and shared. */
public final class Recognizers {
  private Recognizers() {}

  /**
   * Returns the {@code rules} engine, which starts at once. It finds what {@link #dates} does, and
   * names by how they are written: by their capitals, with particles and initials, or in Chinese
   * and Japanese by their foreign spelling. It often has to {@linkplain Entity#isTypeGuessed guess}
   * a name's type.
   */
  public static Recognizer rules(Language language) {
    return new RuleRecognizer(language);
  }

  /**
   * Returns an engine that finds only dates and numbers. A date's span takes in its relation words,
   * and its period is what they mean: "before 1900" ends in December 1899, and "until 1900" in
   * December 1900. Japanese 以前 and 以降 include the date that they follow; Chinese 以前 and 以後 do not.
   * "Circa" reaches five years to each side of a year.
   */
  public static Recognizer dates(Language language) {
    return new DateRecognizer(language);
  }
}
