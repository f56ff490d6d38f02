package dev.clir.retrieval.pipeline;

import dev.clir.retrieval.query.WeightedQuery;

/** A stage that rewrites a translated query: it adds, removes or reweights concepts. */
@FunctionalInterface
public interface QueryStage extends Stage {
  /** Returns the query for the next stage, which may be the one given. */
  WeightedQuery rewrite(WeightedQuery query, QueryContext context);
}
