/**
 * Search by meaning: the vectors of the records' distinct values, and the stages that use them.
 *
 * <p>A record is cut into {@link dev.clir.retrieval.internal.meaning.Value}s, and each distinct one
 * is embedded once. The values nearest to a query join it as one more concept, which ranking finds
 * by their words, so filters, pages and explanations need nothing of their own. A rescorer then
 * compares the best hits with the query as wholes, and token by token.
 */
@NullMarked
package dev.clir.retrieval.internal.meaning;

import org.jspecify.annotations.NullMarked;
