/**
 * What clir takes from WordNet 3.0: which words can substitute for a word, and how readily a
 * picture shows it. The build compiles both into one table, which is memory-mapped on first use:
 *
 * <pre>{@code
 * WordNet.related("roads");       // highway and street, narrower; route, a synonym
 * WordNet.concreteness("bridge"); // near 1, where "substantial" has 0
 * }</pre>
 */
@NullMarked
package dev.clir.retrieval.internal.wordnet;

import org.jspecify.annotations.NullMarked;
