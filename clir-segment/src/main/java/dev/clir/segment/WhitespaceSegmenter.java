package dev.clir.segment;

import dev.clir.core.Language;
import dev.clir.segment.internal.TextUnits;
import java.util.List;

/** A segmenter for text whose words are already separated by white space. */
final class WhitespaceSegmenter implements Segmenter {
  private final Language language;

  WhitespaceSegmenter(Language language) {
    this.language = language;
  }

  @Override
  public List<Token> segment(String text) {
    TextUnits units = TextUnits.of(text, language);
    TokenList tokens = new TokenList(units, language);
    for (int from = 0, to = 1; to <= units.count(); to++) {
      if (!units.touchesPrevious(to)) {
        tokens.add(from, to);
        from = to;
      }
    }
    return tokens.build();
  }
}
