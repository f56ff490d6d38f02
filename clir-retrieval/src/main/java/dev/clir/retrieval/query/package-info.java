/**
 * The one type in the middle of a search. Every translation method produces a {@link
 * dev.clir.retrieval.query.WeightedQuery}, every ranker and back end consumes one, and an
 * explanation prints it.
 *
 * <p>A query is a list of concepts, one for each thing that the user asked for. A concept lists the
 * English words and phrases that may stand for it. To search with a translation of your own, build
 * one:
 *
 * <pre>{@code
 * Concept lake = Concept.of("湖", 0, 1, List.of(
 *     Alternative.of("lake", 0.7, Origin.USER), Alternative.of("loch", 0.3, Origin.USER)));
 * searcher.search(WeightedQuery.of("湖", Language.CHINESE, List.of(lake)), 10);
 * }</pre>
 */
@NullMarked
package dev.clir.retrieval.query;

import org.jspecify.annotations.NullMarked;
