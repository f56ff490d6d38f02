package dev.clir.segment;

import dev.clir.core.Language;
import dev.clir.segment.internal.Units;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Collects the tokens of one text from spans of its units. */
final class TokenList {
  private final Units units;
  private final Language language;
  private final FunctionWords functionWords;
  private final List<Token> tokens;
  private PartOfSpeech previous = PartOfSpeech.PUNCTUATION;

  TokenList(Units units, Language language) {
    this.units = units;
    this.language = language;
    this.functionWords = FunctionWords.of(language);
    this.tokens = new ArrayList<>(units.count());
  }

  /** Adds the units from {@code from} up to {@code to} as a word that is its own base form. */
  void add(int from, int to) {
    String form = form(from, to);
    add(from, to, List.of(form), classify(from, to, form));
  }

  void add(int from, int to, List<String> baseForms, PartOfSpeech type) {
    int start = units.start(from);
    String text = units.original().substring(start, units.end(to - 1));
    tokens.add(Token.of(text, start, baseForms, type));
    previous = type;
  }

  /** Returns a span's folded text, in lower case unless the language is Chinese. */
  String form(int from, int to) {
    String folded = units.folded(from, to);
    return language == Language.CHINESE ? folded : folded.toLowerCase(Locale.ROOT);
  }

  /** Returns the class that a span's characters and the table of function words give it. */
  PartOfSpeech classify(int from, int to, String form) {
    boolean digits = false;
    for (int unit = from; unit < to; unit++) {
      Units.Kind kind = units.kind(unit);
      if (kind == Units.Kind.DIGITS) {
        digits = true;
      } else if (kind != Units.Kind.SYMBOL) {
        return functionWords.classify(form, previous);
      }
    }
    return digits ? PartOfSpeech.NUMBER : PartOfSpeech.PUNCTUATION;
  }

  /** Returns the class of the last token, or punctuation at the start. */
  PartOfSpeech previous() {
    return previous;
  }

  List<Token> build() {
    return Collections.unmodifiableList(tokens);
  }
}
