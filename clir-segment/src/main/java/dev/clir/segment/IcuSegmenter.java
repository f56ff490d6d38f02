package dev.clir.segment;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import dev.clir.core.Language;
import dev.clir.segment.internal.TextUnits;
import java.util.List;

/**
 * A segmenter that applies ICU's word boundaries (UAX 29, and a dictionary for Chinese and
 * Japanese) to folded text.
 */
final class IcuSegmenter implements Segmenter {
  private final Language language;
  private final ULocale locale;

  IcuSegmenter(Language language) {
    this.language = language;
    this.locale = new ULocale(language.code());
  }

  @Override
  public List<Token> segment(String text) {
    TextUnits units = TextUnits.characters(text, language);
    TokenList tokens = new TokenList(units, language);
    // An iterator has state; ICU hands out cheap clones of a cached one.
    BreakIterator breaks = BreakIterator.getWordInstance(locale);
    breaks.setText(units.folded());
    int boundary = breaks.first();
    for (int from = 0, to = 1; to <= units.count(); to++) {
      int end = units.foldedEnd(to - 1);
      while (boundary < end) {
        boundary = breaks.next();
      }
      if (boundary == end || !units.touchesPrevious(to)) {
        tokens.add(from, to);
        from = to;
      }
    }
    return tokens.build();
  }
}
