package dev.clir.ner;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code rules} engine: dates, then names, then the numbers that are in neither. */
final class RuleRecognizer implements Recognizer {
  private final Language language;
  private final DateRecognizer dates;
  private final @Nullable TransliteratedNames spelt;
  private final @Nullable CapitalisedNames capitalised;

  /** For Latin letters in Chinese and Japanese text; most queries have none, so it loads late. */
  private static final class Embedded {
    static final CapitalisedNames NAMES = new CapitalisedNames(Language.ENGLISH);
  }

  RuleRecognizer(Language language) {
    boolean spaced = language != Language.CHINESE && language != Language.JAPANESE;
    this.language = language;
    this.dates = new DateRecognizer(language);
    this.spelt = spaced ? null : new TransliteratedNames(language);
    this.capitalised = spaced ? new CapitalisedNames(language) : null;
  }

  @Override
  public List<Entity> recognize(String text) {
    FoldedText folded = FoldedText.of(text, language);
    List<Entity> figures = dates.recognize(folded);
    List<Entity> names = spelt == null ? List.of() : spelt.find(folded);
    if (capitalised != null || hasCapital(folded.text())) {
      names =
          EntityOverlaps.merge(
              names, (capitalised == null ? Embedded.NAMES : capitalised).find(folded, figures));
    }
    return EntityOverlaps.combine(names, figures);
  }

  private static boolean hasCapital(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isUpperCase(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }
}
