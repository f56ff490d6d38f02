package dev.clir.segment;

import dev.clir.core.Language;
import dev.clir.segment.internal.SegmentationProfile;
import dev.clir.segment.internal.TextUnits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Builds the tokens of one text from spans of its {@link TextUnits}. */
final class TokenList {
  private final TextUnits units;
  private final boolean lowersCase;
  private final FunctionWords functionWords;
  private final List<Token> tokens;
  private PartOfSpeech previous = PartOfSpeech.PUNCTUATION;

  TokenList(TextUnits units, Language language) {
    this.units = units;
    this.lowersCase = SegmentationProfile.of(language).lowersCase();
    this.functionWords = FunctionWords.of(language);
    this.tokens = new ArrayList<>(units.count());
  }

  /** Adds the units from {@code from} up to {@code to} as a word that is its own base form. */
  void add(int from, int to) {
    append(token(from, to, previous));
  }

  /** Returns a span as a word that is its own base form, without adding it. */
  Token token(int from, int to, PartOfSpeech before) {
    String form = form(from, to);
    int start = units.start(from);
    int end = units.end(to - 1);
    // Most words fold to themselves, and then one string serves for both.
    boolean same = end - start == form.length() && units.original().startsWith(form, start);
    String text = same ? form : units.original().substring(start, end);
    return Token.of(text, start, List.of(form), classify(from, to, form, before));
  }

  void add(int from, int to, List<String> baseForms, PartOfSpeech type) {
    int start = units.start(from);
    String text = units.original().substring(start, units.end(to - 1));
    append(Token.of(text, start, baseForms, type));
  }

  private void append(Token token) {
    tokens.add(token);
    previous = token.partOfSpeech();
  }

  /** Returns a span's folded text, in lower case if the language's base forms are. */
  String form(int from, int to) {
    String folded = units.folded(from, to);
    return lowersCase ? folded.toLowerCase(Locale.ROOT) : folded;
  }

  /** Returns the class that a span's characters and the table of function words give it. */
  PartOfSpeech classify(int from, int to, String form) {
    return classify(from, to, form, previous);
  }

  private PartOfSpeech classify(int from, int to, String form, PartOfSpeech before) {
    boolean digits = false;
    for (int unit = from; unit < to; unit++) {
      TextUnits.Kind kind = units.kind(unit);
      if (kind == TextUnits.Kind.DIGITS) {
        digits = true;
      } else if (kind != TextUnits.Kind.SYMBOL) {
        return functionWords.classify(form, before);
      }
    }
    return digits ? PartOfSpeech.NUMBER : PartOfSpeech.PUNCTUATION;
  }

  List<Token> build() {
    return Collections.unmodifiableList(tokens);
  }
}
