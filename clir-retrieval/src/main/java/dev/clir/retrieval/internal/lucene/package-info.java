/**
 * The embedded back end. Not an API.
 *
 * <p>Lucene stores the records and their postings. Scoring is ours, in {@link
 * dev.clir.retrieval.internal.lucene.ClauseSearch}, because Lucene's {@code SynonymQuery} takes the
 * largest document frequency of its terms and cannot hold a phrase.
 */
@NullMarked
package dev.clir.retrieval.internal.lucene;

import org.jspecify.annotations.NullMarked;
