package dev.clir.translit.internal;

import dev.clir.translit.internal.script.Symbol;
import java.util.List;

/** A training pair: a foreign spelling, and the {@link Letters} of its English name. */
public record Example(List<Symbol> symbols, String letters) {}
