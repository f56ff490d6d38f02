/**
 * The readers of published dictionary formats and of users' glossaries. Not API.
 *
 * <p>{@code DictionaryFormat} detects a file's format and calls its reader, which cleans glosses
 * into search terms and weights each by how likely a caption is to use it.
 */
@NullMarked
package dev.clir.dict.internal.read;

import org.jspecify.annotations.NullMarked;
