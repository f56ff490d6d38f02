package dev.clir.segment;

import dev.clir.core.Language;
import dev.clir.segment.internal.TextUnits;
import dev.clir.segment.internal.morphology.Morphology;
import dev.clir.segment.internal.morphology.Morphology.Initial;
import java.util.List;

/**
 * The default segmenter for languages that put spaces between words. Hyphens separate words, except
 * after a single letter, as in T-Shirt and e-mail.
 */
final class SpacedSegmenter implements Segmenter {
  private final Language language;
  private final Morphology morphology;

  SpacedSegmenter(Language language, Morphology morphology) {
    this.language = language;
    this.morphology = morphology;
  }

  @Override
  public List<Token> segment(String text) {
    TextUnits units = TextUnits.of(text, language);
    TokenList tokens = new TokenList(units, language);
    boolean cased = usesCase(units);
    for (int from = 0, to; from < units.count(); from = to) {
      to = wordEnd(units, from);
      String form = tokens.form(from, to).replace('’', '\'');
      PartOfSpeech type = tokens.classify(from, to, form);
      if (units.kind(from) == TextUnits.Kind.LETTERS
          && (type == PartOfSpeech.UNKNOWN || type == PartOfSpeech.AUXILIARY)) {
        Initial initial = cased ? initial(units, from) : Initial.UNKNOWN;
        List<String> forms = morphology.baseForms(form, initial);
        if (type == PartOfSpeech.UNKNOWN && morphology.isVerb(form, forms.get(0), initial)) {
          type = PartOfSpeech.VERB;
        }
        tokens.add(from, to, forms, type);
      } else {
        tokens.add(from, to, List.of(form), type);
      }
    }
    return tokens.build();
  }

  private static int wordEnd(TextUnits units, int from) {
    TextUnits.Kind kind = units.kind(from);
    int to = from + 1;
    if (kind == TextUnits.Kind.HAN || kind == TextUnits.Kind.KANA) {
      while (units.touchesPrevious(to) && units.kind(to) == kind) {
        to++;
      }
    } else if (kind == TextUnits.Kind.LETTERS
        && units.foldedEnd(from) == units.foldedStart(from) + 1
        && units.touchesPrevious(to)
        && units.touchesPrevious(to + 1)
        && units.folded(to, to + 1).equals("-")
        && units.kind(to + 1) == TextUnits.Kind.LETTERS) {
      to += 2;
    }
    return to;
  }

  /** Queries are often typed in one case, which then says nothing about their words. */
  private static boolean usesCase(TextUnits units) {
    boolean lower = false;
    boolean capital = false;
    for (int unit = 0; unit < units.count(); unit++) {
      Initial initial = initial(units, unit);
      lower |= initial == Initial.LOWER;
      capital |= initial == Initial.CAPITAL;
    }
    return lower && capital;
  }

  private static Initial initial(TextUnits units, int unit) {
    char first = units.folded().charAt(units.foldedStart(unit));
    if (Character.isLowerCase(first)) {
      return Initial.LOWER;
    }
    boolean inSentence = unit > 0 && units.kind(unit - 1) != TextUnits.Kind.SYMBOL;
    return inSentence && Character.isUpperCase(first) ? Initial.CAPITAL : Initial.UNKNOWN;
  }
}
