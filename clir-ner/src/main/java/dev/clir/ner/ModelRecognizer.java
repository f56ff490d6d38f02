package dev.clir.ner;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import java.util.List;

/** The default engine for Chinese: a model's names, and the rules' dates and numbers. */
final class ModelRecognizer implements Recognizer {
  private final NameModel model;
  private final DateRecognizer dates = new DateRecognizer(Language.CHINESE);

  ModelRecognizer(NameModel model) {
    this.model = model;
  }

  @Override
  public List<Entity> recognize(String text) {
    FoldedText folded = FoldedText.of(text, Language.CHINESE);
    return EntityOverlaps.combine(model.find(folded), dates.recognize(folded));
  }
}
