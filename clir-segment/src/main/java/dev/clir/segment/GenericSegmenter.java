package dev.clir.segment;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.segment.internal.SegmentationProfile;
import dev.clir.segment.internal.TextUnits;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The default segmenter for every {@linkplain Language#isGeneric generic} language. Words end at
 * spaces and punctuation, or in a script without spaces where ICU's dictionary says. A function
 * word that an apostrophe attaches is a token of its own: l'|escargot, İstanbul|'da.
 */
final class GenericSegmenter implements Segmenter {
  private static final Map<Language, Segmenter> LOADED = new ConcurrentHashMap<>();

  private final Language language;
  private final Locale locale;
  private final Segmenter boundaries;
  private final FunctionWords functionWords;
  private final GenericGrammar grammar;

  private GenericSegmenter(Language language) {
    this.language = language;
    locale = Locale.forLanguageTag(language.code());
    boundaries =
        SegmentationProfile.of(language).engine() == SegmentationProfile.Engine.GENERIC_UNSPACED
            ? new IcuSegmenter(language)
            : text -> units(text, language);
    functionWords = FunctionWords.of(language);
    grammar = new GenericGrammar(language);
  }

  static Segmenter of(Language language) {
    return LOADED.computeIfAbsent(language, GenericSegmenter::new);
  }

  private static List<Token> units(String text, Language language) {
    TextUnits units = TextUnits.of(text, language);
    TokenList tokens = new TokenList(units, language);
    for (int unit = 0; unit < units.count(); unit++) {
      tokens.add(unit, unit + 1);
    }
    return tokens.build();
  }

  @Override
  public List<Token> segment(String text) {
    List<Token> tokens = new ArrayList<>();
    for (Token token : boundaries.segment(text)) {
      if (!token.isWord() || token.partOfSpeech() == PartOfSpeech.NUMBER) {
        tokens.add(token);
        continue;
      }
      int split = cliticBoundary(token.text());
      if (split > 0) {
        tokens.add(word(token.text().substring(0, split), token.start()));
      }
      tokens.add(word(token.text().substring(split), token.start() + split));
    }
    return List.copyOf(tokens);
  }

  /** Returns where a word parts from a function word that an apostrophe joins it to, or 0. */
  private int cliticBoundary(String word) {
    int apostrophe = word.replace('’', '\'').indexOf('\'');
    if (apostrophe <= 0
        || apostrophe + 1 == word.length()
        || !Character.isLetter(word.codePointAt(apostrophe + 1))) {
      return 0;
    } else if (classOf(form(word.substring(0, apostrophe + 1))).isFunctionWord()) {
      return apostrophe + 1;
    }
    return classOf(form(word.substring(apostrophe))).isFunctionWord() ? apostrophe : 0;
  }

  private Token word(String text, int start) {
    String form = form(text);
    PartOfSpeech type = classOf(form);
    return Token.of(
        text, start, type.isFunctionWord() ? List.of(form) : grammar.baseForms(form), type);
  }

  /** The locale matters in Turkish, where I is the capital of ı. */
  private String form(String text) {
    return FoldedText.fold(text, language).toLowerCase(locale).replace('’', '\'');
  }

  private PartOfSpeech classOf(String form) {
    return functionWords.classify(form, PartOfSpeech.UNKNOWN);
  }
}
