/**
 * From a query's text to its concepts. Not an API.
 *
 * <p>The pipeline does not commit to one segmentation. Each step adds {@link
 * dev.clir.retrieval.internal.pipeline.Reading readings} to a {@link
 * dev.clir.retrieval.internal.pipeline.Lattice}: a span of the text, the English that it may stand
 * for, and a cost. 洛蒙湖 may be three dictionary words, a name and a word, or one name. A path's
 * probability falls with its total cost, and a span becomes a concept weighted by the paths that
 * run through it. {@link dev.clir.retrieval.internal.pipeline.Pipeline} lists the steps in order.
 *
 * <p>What differs between languages is in {@link
 * dev.clir.retrieval.internal.pipeline.QueryLanguage} and one word list for each.
 */
@NullMarked
package dev.clir.retrieval.internal.pipeline;

import org.jspecify.annotations.NullMarked;
