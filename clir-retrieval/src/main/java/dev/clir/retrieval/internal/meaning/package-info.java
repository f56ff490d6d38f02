/**
 * Search by meaning: the vectors of the records' distinct values, and the stages that use them.
 *
 * <p>A record is cut into {@code Values}, and each distinct one is embedded once. A query then goes
 * through these stages:
 *
 * <ol>
 *   <li>{@code Nonsense} empties it if it is no language at all;
 *   <li>{@code Senses} weighs the translations of a sentence's words by its closest values;
 *   <li>{@code CloseHeadings} reads keywords as a tag, title or place that is close to them;
 *   <li>{@code MeaningRequest} decides how far to trust the encoder with the rest;
 *   <li>{@code Neighbours} adds the closest values as one more concept, which ranking finds by
 *       their words, so that filters, pages and explanations need nothing of their own;
 *   <li>{@code Closeness} compares the best hits with the query as wholes, and token by token.
 * </ol>
 */
@NullMarked
package dev.clir.retrieval.internal.meaning;

import org.jspecify.annotations.NullMarked;
