/**
 * From a translated query to what a back end runs. {@link dev.clir.retrieval.internal.rank.Planner}
 * compiles concepts to clauses under a scoring model. Feedback and the NII associations are query
 * stages that run just before it, so whatever they add is explained like any other alternative.
 */
@NullMarked
package dev.clir.retrieval.internal.rank;

import org.jspecify.annotations.NullMarked;
