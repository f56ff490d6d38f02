/**
 * Word lists and spelling helpers that the engines share: a memory-mapped trie, the reader of the
 * text tables, and diacritics.
 */
@NullMarked
package dev.clir.segment.internal.words;

import org.jspecify.annotations.NullMarked;
