/**
 * The stages of a search, and the interfaces through which a program adds its own.
 *
 * <pre>
 * text → readings → lattice → decoder → query stages → expansions → ranking → rescorers → hits
 * </pre>
 *
 * <p>A query is not segmented once and for all, because a wrong boundary loses a name for good.
 * Each {@link dev.clir.retrieval.pipeline.ReadingSource} offers readings: a span of the text, the
 * English that it may stand for, and a cost. 洛蒙湖 may be three dictionary words, a name and a word,
 * or one name. The readings compete in a lattice, and the translation method's decoder turns its
 * likely spans into the concepts of a {@link dev.clir.retrieval.query.WeightedQuery}. A {@link
 * dev.clir.retrieval.pipeline.QueryStage} rewrites that query, and a {@link
 * dev.clir.retrieval.pipeline.Rescorer} reorders its best hits.
 *
 * <pre>{@code
 * Searcher searcher =
 *     Searcher.builder(index)
 *         .rescorer((hits, query, context) -> hits.stream()
 *             .map(hit -> hit.caption().image().isEmpty() ? hit : hit.adjust(1, "has a picture"))
 *             .toList())
 *         .build();
 * System.out.println(searcher.pipeline());
 * }</pre>
 *
 * <p>The built-in stages implement the same interfaces. {@link dev.clir.retrieval.Searcher.Builder}
 * puts them in order.
 */
@NullMarked
package dev.clir.retrieval.pipeline;

import org.jspecify.annotations.NullMarked;
