package dev.clir.translit.internal.spelling;

import dev.clir.translit.internal.script.Symbol;
import java.util.List;

/**
 * The input features from which the network predicts a letter. A change here is a new model format.
 */
final class NetworkInputs {
  /** The output that ends a symbol's letters; 1 to 26 are a to z. */
  static final int END = 0;

  static final int OUTPUTS = 27;

  /** The most letters that one symbol stands for, as in 施 for "tzsch" or ロー for "rough". */
  static final int MAX_RUN = 6;

  /** The network's first rows are for the letters so far; keyed rows for the symbols follow. */
  static final int LETTER_ROWS = OUTPUTS * OUTPUTS + (MAX_RUN + 1) * OUTPUTS;

  private static final int EDGE = 63;
  private static final Symbol OUTSIDE = new Symbol("", 0, EDGE, 0, true);

  private NetworkInputs() {}

  /** Returns the keys for a symbol and its neighbours. The first is the symbol's own. */
  static int[] keys(List<Symbol> name, int at) {
    Symbol symbol = name.get(at);
    Symbol before = symbol.first() ? OUTSIDE : name.get(at - 1);
    Symbol next = following(name, at + 1);
    Symbol afterNext = next.onset() == EDGE ? OUTSIDE : following(name, at + 2);
    int edges = (symbol.first() ? 1 : 0) + (next.onset() == EDGE ? 2 : 0);
    int[] keys = {
      symbol.id(),
      symbol.sound(),
      symbol.onset(),
      symbol.rime(),
      edges << 12 | symbol.sound(),
      before.sound(),
      before.rime(),
      next.sound(),
      next.onset(),
      next.rime(),
      symbol.rime() << 6 | next.onset(),
      afterNext.onset(),
    };
    for (int slot = 0; slot < keys.length; slot++) {
      keys[slot] |= slot << 24;
    }
    return keys;
  }

  private static Symbol following(List<Symbol> name, int at) {
    return at >= name.size() || name.get(at).first() ? OUTSIDE : name.get(at);
  }

  /** Adds a letter to a history, which holds the last two in five bits each. */
  static int push(int history, int letter) {
    return (history << 5 | letter) & 0x3FF;
  }

  /** Returns the row for the last letter and the number that this symbol has written. */
  static int runRow(int history, int run) {
    return OUTPUTS * OUTPUTS + run * OUTPUTS + (history & 31);
  }

  /** Returns the row for the last two letters. */
  static int pairRow(int history) {
    return (history >> 5 & 31) * OUTPUTS + (history & 31);
  }
}
