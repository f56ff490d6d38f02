/**
 * The compiled form of a dictionary. Not API.
 *
 * <p>A reader collects weighted translations in {@code DictionaryEntries}. {@code DictionaryWriter}
 * turns them into a {@code DictionaryFile}, which {@code CompiledLexicon} searches without parsing
 * it, and {@code ReverseIndex} searches from the English side.
 */
@NullMarked
package dev.clir.dict.internal.compiled;

import org.jspecify.annotations.NullMarked;
