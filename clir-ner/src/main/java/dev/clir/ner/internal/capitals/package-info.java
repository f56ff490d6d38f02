/**
 * Finds names by their capitals, with a table of how each word is usually capitalised for the cases
 * where a capital proves nothing.
 */
@NullMarked
package dev.clir.ner.internal.capitals;

import org.jspecify.annotations.NullMarked;
