/**
 * Every number of translation, ranking and suggestion that was chosen by its effect on the results.
 * {@link dev.clir.retrieval.internal.tuning.Parameter} and {@link
 * dev.clir.retrieval.internal.tuning.Limit} document them, and the stages read their values from
 * one {@link dev.clir.retrieval.internal.tuning.Parameters}. Numbers that a paper prescribes, and
 * limits that only guard against hostile input, stay beside their code.
 */
@NullMarked
package dev.clir.retrieval.internal.tuning;

import org.jspecify.annotations.NullMarked;
