/**
 * The built-in {@link dev.clir.retrieval.pipeline.ReadingSource}s for words, dates and numbers.
 * That for transliterated names is in {@code names}.
 */
@NullMarked
package dev.clir.retrieval.internal.readings;

import org.jspecify.annotations.NullMarked;
