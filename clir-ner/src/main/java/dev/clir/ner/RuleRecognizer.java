package dev.clir.ner;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.ner.internal.EntityProfile;
import dev.clir.ner.internal.FoundName;
import dev.clir.ner.internal.capitals.CapitalisedNames;
import dev.clir.ner.internal.foreign.TransliteratedNames;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code rules} engine: dates, then names, then the numbers that are in neither. */
final class RuleRecognizer implements Recognizer {
  private final Language language;
  private final DateRecognizer dates;
  private final @Nullable TransliteratedNames transliterated;
  private final @Nullable CapitalisedNames capitalised;

  /**
   * For Latin letters in Chinese and Japanese text; most queries have none, so it is loaded lazily.
   */
  private static final class Embedded {
    static final CapitalisedNames NAMES = new CapitalisedNames(Language.ENGLISH);
  }

  RuleRecognizer(Language language) {
    boolean spaced = EntityProfile.of(language).isSpaced();
    this.language = language;
    this.dates = new DateRecognizer(language);
    this.transliterated = spaced ? null : new TransliteratedNames(language);
    this.capitalised = spaced ? new CapitalisedNames(language) : null;
  }

  @Override
  public List<Entity> recognize(String text) {
    FoldedText folded = FoldedText.of(text, language);
    List<Entity> datesAndNumbers = dates.recognize(folded);
    List<Entity> names =
        transliterated == null ? List.of() : entities(text, transliterated.find(folded));
    if (capitalised != null || hasCapital(folded.text())) {
      CapitalisedNames finder = capitalised == null ? Embedded.NAMES : capitalised;
      names =
          EntityOverlaps.merge(
              names, entities(text, finder.find(folded, dateOffsets(datesAndNumbers))));
    }
    return EntityOverlaps.combine(names, datesAndNumbers);
  }

  private static BitSet dateOffsets(List<Entity> entities) {
    BitSet offsets = new BitSet();
    for (Entity entity : entities) {
      if (entity.type() == Entity.Type.DATE) {
        offsets.set(entity.start(), entity.end());
      }
    }
    return offsets;
  }

  private static List<Entity> entities(String text, List<FoundName> names) {
    List<Entity> entities = new ArrayList<>();
    for (FoundName name : names) {
      Entity.Type type = Entity.Type.valueOf(name.type().name());
      String written = text.substring(name.start(), name.end());
      entities.add(
          name.guessed()
              ? Entity.guess(type, written, name.start())
              : Entity.of(type, written, name.start()));
    }
    return entities;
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
