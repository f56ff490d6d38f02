/**
 * Counts and progress reports over a stream of records.
 *
 * <p>A support API: it is for clir's own modules, and may change in any release.
 */
@NullMarked
package dev.clir.retrieval.collection.support;

import org.jspecify.annotations.NullMarked;
