/** Small helpers for letters and lists of alternatives, which several stages share. */
@NullMarked
package dev.clir.retrieval.internal.text;

import org.jspecify.annotations.NullMarked;
