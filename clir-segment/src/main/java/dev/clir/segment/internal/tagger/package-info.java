/**
 * The Chinese character tagger: a linear-chain conditional random field (Lafferty, McCallum and
 * Pereira 2001) over the tags begin, middle, end and single (Xue 2003). Not public API.
 *
 * <p>{@link dev.clir.segment.internal.tagger.TaggerTraining} fits the weights with OpenNLP. A
 * {@link dev.clir.segment.internal.tagger.TaggerModel} memory-maps them, and scores a text as a
 * {@link dev.clir.segment.internal.tagger.TagLattice}, so tagging never loads OpenNLP.
 */
@NullMarked
package dev.clir.segment.internal.tagger;

import org.jspecify.annotations.NullMarked;
