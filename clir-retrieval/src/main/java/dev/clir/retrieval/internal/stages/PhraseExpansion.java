package dev.clir.retrieval.internal.stages;

import dev.clir.dict.phrase.PhraseLexicon;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.QueryStage;
import dev.clir.retrieval.query.WeightedQuery;
import org.jspecify.annotations.Nullable;

/**
 * Adds noun phrases that contain the query's words, after Peinado and others (2004). The words
 * themselves stay, so phrases only reorder what would be found anyway, or add to it.
 *
 * <p>A lexicon that is aligned for the query's language is searched by the query's own words. Any
 * other, and the collection, is searched by their translations. The phrases that contain the same
 * query words make one concept.
 *
 * @param minQueryWords how many of the query's words a phrase must contain
 * @param lexicon where the phrases come from; the collection if null
 */
public record PhraseExpansion(int minQueryWords, @Nullable PhraseLexicon lexicon, Parameters params)
    implements QueryStage {
  @Override
  public String name() {
    return "phrases";
  }

  @Override
  public WeightedQuery rewrite(WeightedQuery query, QueryContext context) {
    return query.withConcepts(new PhraseExpander(this, context).expand(query.concepts()));
  }
}
