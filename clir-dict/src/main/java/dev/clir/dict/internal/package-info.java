/**
 * The readers of each dictionary format and the compiled form. Not API: anything here may change.
 *
 * <p>A reader cleans glosses into {@code Entries}, which {@code DictionaryWriter} lays out as the
 * bytes that {@code CompiledDictionary} searches in place.
 */
@NullMarked
package dev.clir.dict.internal;

import org.jspecify.annotations.NullMarked;
