/**
 * The trained name finder for Chinese, a semi-Markov conditional random field. It scores every span
 * of characters that could be a name, from features of the span and its context, and keeps the
 * likeliest spans that do not overlap.
 */
@NullMarked
package dev.clir.ner.internal.finder;

import org.jspecify.annotations.NullMarked;
