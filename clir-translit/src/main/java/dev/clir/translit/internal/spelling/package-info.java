/**
 * The default matching method, a neural model of spellings. Not API.
 *
 * <p>A small {@link dev.clir.translit.internal.spelling.SpellingNetwork} spells a foreign name
 * {@code f} in English, symbol by symbol and letter by letter (克 → c, 萊 → ly, 德 → de), which gives
 * {@code P(e | f)}. A beam search restricts it to the prefixes of each candidate {@code e}. By
 * Bayes' rule the evidence for a candidate is {@code P(e | f) / P(e)}, where {@code P(e)} comes
 * from letter trigrams; it competes with the other candidates, with names that are not on the list,
 * and with the text not being a name at all.
 */
@NullMarked
package dev.clir.translit.internal.spelling;

import org.jspecify.annotations.NullMarked;
