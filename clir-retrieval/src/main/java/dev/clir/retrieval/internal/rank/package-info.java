/**
 * From a translated query to what a back end runs. {@link dev.clir.retrieval.internal.rank.Planner}
 * compiles concepts to clauses under one of the rankers. Associations and feedback rewrite the
 * query before that, so whatever they add is explained like any other alternative. Not an API.
 */
@NullMarked
package dev.clir.retrieval.internal.rank;

import org.jspecify.annotations.NullMarked;
