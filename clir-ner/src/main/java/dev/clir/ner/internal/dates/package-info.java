/**
 * A backtracking parser of dates and numbers. {@link dev.clir.ner.internal.dates.DateGrammar} reads
 * relation words and ranges in every language, and leaves single dates to an Eastern or a Western
 * notation.
 */
@NullMarked
package dev.clir.ner.internal.dates;

import org.jspecify.annotations.NullMarked;
