package dev.clir.translit.internal.script;

import dev.clir.core.Language;
import java.util.List;

/** A way of writing foreign names by their sound. Thread-safe. */
public interface Script {
  /**
   * Returns a language's script.
   *
   * @throws IllegalArgumentException if the language writes names in Latin letters
   */
  static Script of(Language language) {
    requireTransliterated(language);
    return language == Language.CHINESE ? Han.INSTANCE : Kana.INSTANCE;
  }

  /** Throws {@link IllegalArgumentException} if the language writes names in Latin letters. */
  static void requireTransliterated(Language language) {
    if (language != Language.CHINESE && language != Language.JAPANESE) {
      throw new IllegalArgumentException(
          "names in '" + language.code() + "' are not transliterated; use zh or ja");
    }
  }

  /** Returns whether a character may stand between the parts of a name. */
  static boolean isSeparator(int c) {
    return "·‧•・･.．∙⋅-‐–=＝゠".indexOf(c) >= 0 || Character.isSpaceChar(c);
  }

  /** Returns a name's symbols, or none if it holds anything but this script and separators. */
  List<Symbol> read(String name);

  /**
   * Returns the ways to say a symbol, the usual one first. Each is IPA with a space between
   * phonemes; a mark that has no sound of its own gives the empty string.
   */
  List<String> pronunciations(Symbol symbol);

  /** Returns a symbol in Latin letters: pinyin without tones, or Hepburn. */
  String romanize(Symbol symbol);

  /**
   * Returns {@code log P(symbol | name) / P(symbol | ordinary text)}.
   *
   * @param share the symbol's share of all the symbols in known names
   */
  double nameLogOdds(Symbol symbol, double share);
}
