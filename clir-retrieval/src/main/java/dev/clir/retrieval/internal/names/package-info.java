/**
 * The reading source that matches Chinese and katakana spans, by sound, to the collection's own
 * names and loanwords.
 *
 * <p>In 洛蒙湖上的蒸汽船, {@link dev.clir.retrieval.internal.names.NameReadings} sees that 洛蒙 is written
 * with the characters of foreign names, and that the dictionary has no good reading of it. It
 * matches the span against the collection's words, prefers Lomond because the collection has "Loch
 * Lomond" and 湖 follows, and offers that reading to compete with the dictionary's.
 *
 * <p>The collection's words are only listed once a query has such a span.
 */
@NullMarked
package dev.clir.retrieval.internal.names;

import org.jspecify.annotations.NullMarked;
