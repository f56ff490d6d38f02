/**
 * Reads Chinese and katakana spans of a query as the collection's own names and loanwords. Not API.
 *
 * <p>In 洛蒙湖上的蒸汽船, {@link dev.clir.retrieval.internal.names.NameReadings} sees that 洛蒙 is written
 * with the characters of foreign names and that the dictionary makes little of it. It matches the
 * span against the collection's words, prefers Lomond because the collection has "Loch Lomond" and
 * 湖 follows, and adds that reading to the lattice, where it competes with the dictionary's. Once
 * the lattice has decided, {@link dev.clir.retrieval.internal.names.NameConcepts} adds the phrase.
 *
 * <p>A query that has no such span never makes the list of the collection's words.
 */
@NullMarked
package dev.clir.retrieval.internal.names;

import org.jspecify.annotations.NullMarked;
