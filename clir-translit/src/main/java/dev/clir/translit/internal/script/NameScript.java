package dev.clir.translit.internal.script;

import dev.clir.core.support.Scripts;
import java.util.List;

/** A script in which foreign names are written by their sound. Thread-safe. */
public interface NameScript {

  /** Returns whether a character may stand between the parts of a name. */
  static boolean isSeparator(int c) {
    return Scripts.isNameSeparator(c) || Character.isSpaceChar(c);
  }

  /** Returns a name's symbols, or none if it holds anything but this script and separators. */
  List<Symbol> read(String name);

  /**
   * Returns a symbol's pronunciations, the usual one first. Each is IPA with a space between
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
