/**
 * What the conditional random fields of the segmenter and the name finder share: {@link
 * dev.clir.segment.support.crf.CrfObjective} fits their weights, and {@link
 * dev.clir.segment.support.crf.FeatureTable} stores them.
 *
 * <p>A support API: it is for clir's own modules, and may change in any release.
 */
@NullMarked
package dev.clir.segment.support.crf;

import org.jspecify.annotations.NullMarked;
