/**
 * From competing readings to concepts. {@link dev.clir.retrieval.internal.lattice.Lattice} gives
 * each span its probability over all paths through the query, and a {@link
 * dev.clir.retrieval.internal.lattice.Decoder} makes concepts of the spans.
 */
@NullMarked
package dev.clir.retrieval.internal.lattice;

import org.jspecify.annotations.NullMarked;
