package dev.clir.ner;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.ner.internal.EntityProfile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;

/**
 * Factory methods for the recognisers. All engines are thread-safe, and meant to be created once
 * and shared.
 */
public final class Recognizers {
  private static final List<String> BUILT_IN = List.of("default", "rules", "dates");

  private Recognizers() {}

  /**
   * Returns the default engine for a language: the {@linkplain NameModel#standard standard model}
   * for Chinese, the rules helped by Kuromoji's dictionary for Japanese, and otherwise the rules.
   */
  public static Recognizer forLanguage(Language language) {
    return switch (EntityProfile.of(language).nameMarking()) {
      case PHONETIC_HAN -> of(NameModel.standard());
      case KATAKANA -> new JapaneseRecognizer();
      case CAPITALS -> rules(language);
    };
  }

  /** Returns an engine for Chinese that finds a model's names, and what {@link #dates} finds. */
  public static Recognizer of(NameModel model) {
    Objects.requireNonNull(model);
    DateRecognizer dates = new DateRecognizer(Language.CHINESE);
    return text -> {
      FoldedText folded = FoldedText.of(text, Language.CHINESE);
      return EntityOverlaps.combine(model.find(folded), dates.recognize(folded));
    };
  }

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
   * Returns an engine that finds only dates and numbers. A date's span includes its relation words,
   * and its period is what they mean: "before 1900" ends in December 1899, and "until 1900" in
   * December 1900. Japanese 以前 and 以降 include the date that they follow; Chinese 以前 and 以後 do not.
   * "Circa" reaches five years to each side of a year.
   */
  public static Recognizer dates(Language language) {
    return new DateRecognizer(language);
  }

  /**
   * Returns an engine that adds {@link #dates} to one that finds only names. Where the two overlap,
   * a date with a period is kept before a name, and a name before any other date or number.
   */
  public static Recognizer withDates(Recognizer names, Language language) {
    Objects.requireNonNull(names);
    Recognizer dates = dates(language);
    return text -> EntityOverlaps.combine(names.recognize(text), dates.recognize(text));
  }

  /** Returns the names that {@link #named} knows: the built-in engines, then those provided. */
  public static List<String> names() {
    List<String> names = new ArrayList<>(BUILT_IN);
    ServiceLoader.load(RecognizerProvider.class).forEach(provider -> names.add(provider.name()));
    return List.copyOf(names);
  }

  /**
   * Returns an engine by name: {@code default}, {@code rules}, {@code dates}, or that of a {@link
   * RecognizerProvider} on the class path.
   *
   * @throws IllegalArgumentException if there is no such engine, or it does not know the language
   */
  public static Recognizer named(String name, Language language, ResourceStore store)
      throws IOException {
    return switch (name) {
      case "default" -> forLanguage(language);
      case "rules" -> rules(language);
      case "dates" -> dates(language);
      default -> provider(name).create(language, store);
    };
  }

  private static RecognizerProvider provider(String name) {
    for (RecognizerProvider provider : ServiceLoader.load(RecognizerProvider.class)) {
      if (provider.name().equals(name)) {
        return provider;
      }
    }
    throw new IllegalArgumentException(
        "unknown engine '" + name + "'; use one of " + String.join(", ", names()));
  }
}
