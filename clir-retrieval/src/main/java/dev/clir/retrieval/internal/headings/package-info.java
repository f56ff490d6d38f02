/**
 * A catalogue's controlled vocabulary: its authors, places, tags and titles. {@link
 * dev.clir.retrieval.internal.headings.HeadingReadings} matches a short query against them, which
 * chooses among its senses, sounds and languages, and finds "Adam and Eve" in 亚当和夏娃.
 */
@NullMarked
package dev.clir.retrieval.internal.headings;

import org.jspecify.annotations.NullMarked;
