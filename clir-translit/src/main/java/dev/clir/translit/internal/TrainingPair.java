package dev.clir.translit.internal;

import dev.clir.translit.internal.script.Symbol;
import java.util.List;

/** A training pair: a foreign spelling, and the {@link EnglishLetters} of its English name. */
public record TrainingPair(List<Symbol> symbols, String letters) {}
