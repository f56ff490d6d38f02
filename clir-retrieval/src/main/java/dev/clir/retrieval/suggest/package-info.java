/**
 * Term suggestion: words for a searcher to tick, chosen so that a tick brings pictures from lower
 * down the ranking onto the first page. It follows the user relevance feedback of Bansal et al.
 * (2004), and mends what their study found wanting: the words are concrete, they are shown in the
 * searcher's language, and a ticked word also matches its synonyms.
 *
 * <pre>{@code
 * Suggester suggester = Suggester.builder(searcher).build();
 * WeightedQuery query = searcher.translate("湖");
 * for (Suggestion offered : suggester.suggest(query, 10)) {
 *   System.out.println(offered.term() + " " + offered.translation().orElse(""));
 * }
 * SearchResult refined = searcher.search(suggester.tick(query, "boat"), 20);
 * }</pre>
 */
@NullMarked
package dev.clir.retrieval.suggest;

import org.jspecify.annotations.NullMarked;
