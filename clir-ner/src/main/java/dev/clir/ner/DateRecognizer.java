package dev.clir.ner;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Finds dates and numbers, trying each place where a word could start. */
final class DateRecognizer implements Recognizer {
  private final Language language;
  private final RuleWords ruleWords;
  private final DateNotation notation;

  DateRecognizer(Language language) {
    this.language = language;
    this.ruleWords = RuleWords.of(language);
    this.notation =
        language == Language.CHINESE || language == Language.JAPANESE
            ? new EasternNotation()
            : new WesternNotation();
  }

  @Override
  public List<Entity> recognize(String text) {
    return recognize(FoldedText.of(text, language));
  }

  List<Entity> recognize(FoldedText folded) {
    RuleScanner in = new RuleScanner(folded.text(), language, ruleWords);
    DateGrammar dates = new DateGrammar(in, notation);
    List<Entity> found = new ArrayList<>();
    while (in.at < in.text.length()) {
      int start = in.at;
      if (in.charAt(start) == ' ' || !in.atBoundary() || !ruleWords.mayStart(in.text, start)) {
        in.at++;
        continue;
      }
      if (in.take(Role.IDIOM)) {
        continue;
      }
      DateGrammar.Date date = dates.read();
      BigDecimal value = date == null ? notation.number(in) : null;
      if (date == null && value == null) {
        skipWord(in);
        continue;
      }
      int from = folded.originalStart(start);
      String written = folded.original().substring(from, folded.originalEnd(in.at));
      if (!found.isEmpty() && found.get(found.size() - 1).end() > from) {
        continue; // both came from one character of the original
      }
      if (value != null) {
        found.add(Entity.number(written, from, value));
      } else if (date != null && date.period().isPresent()) {
        found.add(Entity.date(written, from, date.period().get()));
      } else {
        found.add(Entity.of(Entity.Type.DATE, written, from));
      }
    }
    return List.copyOf(found);
  }

  /** The tail of a run of numerals that is no number (三四个) is not one either. */
  private static void skipWord(RuleScanner in) {
    boolean numeral = HanNumerals.isNumeral(in.charAt(in.at++));
    while (numeral && HanNumerals.isNumeral(in.charAt(in.at))) {
      in.at++;
    }
  }
}
