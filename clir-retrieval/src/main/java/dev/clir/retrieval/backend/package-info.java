/**
 * The back-end API: what ranking asks of an index, and the English analysis that all indexes share.
 *
 * <p>A {@link dev.clir.retrieval.backend.Snapshot} gives statistics of {@link
 * dev.clir.retrieval.backend.Feature}s (terms, phrases and dates), and ranks records by a list of
 * {@link dev.clir.retrieval.backend.Clause}s over them. The embedded index and clir-opensearch
 * implement it.
 *
 * <p>It is for clir's own modules and for experts, and may change in any release.
 */
@NullMarked
package dev.clir.retrieval.backend;

import org.jspecify.annotations.NullMarked;
