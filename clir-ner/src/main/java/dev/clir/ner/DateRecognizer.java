package dev.clir.ner;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.ner.internal.dates.DateGrammar;
import dev.clir.ner.internal.rules.Role;
import dev.clir.ner.internal.rules.RuleScanner;
import dev.clir.ner.internal.rules.RuleWords;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code dates} engine, which tries the date grammar wherever a word could start. */
final class DateRecognizer implements Recognizer {
  private final Language language;
  private final RuleWords ruleWords;

  DateRecognizer(Language language) {
    this.language = language;
    this.ruleWords = RuleWords.of(language);
  }

  @Override
  public List<Entity> recognize(String text) {
    return recognize(FoldedText.of(text, language));
  }

  List<Entity> recognize(FoldedText folded) {
    RuleScanner in = new RuleScanner(folded.text(), ruleWords);
    DateGrammar dates = new DateGrammar(in);
    List<Entity> found = new ArrayList<>();
    while (in.at < in.text.length()) {
      int start = in.at;
      if (!dates.mayStart()) {
        in.at++;
        continue;
      }
      if (in.take(Role.IDIOM)) {
        continue;
      }
      DateGrammar.Months date = dates.read();
      BigDecimal value = date == null ? dates.readNumber() : null;
      if (date == null && value == null) {
        dates.skip();
        continue;
      }
      int from = folded.originalStart(start);
      String written = folded.original().substring(from, folded.originalEnd(in.at));
      if (!found.isEmpty() && found.get(found.size() - 1).end() > from) {
        continue; // both came from one character of the original
      }
      Period period = date == null ? null : period(date);
      if (value != null) {
        found.add(Entity.number(written, from, value));
      } else if (period != null) {
        found.add(Entity.date(written, from, period));
      } else {
        found.add(Entity.of(Entity.Type.DATE, written, from));
      }
    }
    return List.copyOf(found);
  }

  private static @Nullable Period period(DateGrammar.Months months) {
    YearMonth first = months.first();
    YearMonth last = months.last();
    if (first == null) {
      return last == null ? null : Period.until(last);
    }
    return last == null ? Period.since(first) : Period.between(first, last);
  }
}
