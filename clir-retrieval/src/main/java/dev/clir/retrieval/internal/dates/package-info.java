/**
 * Reads a text that is known to be a date, such as a record's date field or a filter's bound, as a
 * range of months. {@link dev.clir.retrieval.internal.dates.WrittenDates} is the entry point.
 */
@NullMarked
package dev.clir.retrieval.internal.dates;

import org.jspecify.annotations.NullMarked;
