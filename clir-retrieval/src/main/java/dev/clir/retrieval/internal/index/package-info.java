/**
 * What ranking asks of a back end, and the English analysis that every back end shares. Not an API.
 *
 * <p>A {@link dev.clir.retrieval.backend.Snapshot} answers questions about {@link
 * dev.clir.retrieval.backend.Feature}s, the things that a record can hold, and ranks records by a
 * list of {@link dev.clir.retrieval.backend.Clause}s over them.
 */
@NullMarked
package dev.clir.retrieval.internal.index;

import org.jspecify.annotations.NullMarked;
