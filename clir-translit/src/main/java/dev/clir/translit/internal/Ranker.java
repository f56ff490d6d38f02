package dev.clir.translit.internal;

import dev.clir.translit.Match;
import dev.clir.translit.internal.script.Symbol;
import java.util.List;

/** One matching method, bound to its candidates. Thread-safe. */
public interface Ranker {
  /** Returns at most {@code top} candidates for a name of at least one symbol, best first. */
  List<Match> rank(List<Symbol> name, int top);
}
