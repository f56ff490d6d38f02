package dev.clir.translit.internal;

import dev.clir.translit.internal.script.Symbol;
import java.util.List;

/** One matching method, bound to its candidates. Thread-safe. */
public interface NameRanker {
  /** Returns at most {@code top} candidates for a name of at least one symbol, best first. */
  List<ScoredName> rank(List<Symbol> name, int top);
}
