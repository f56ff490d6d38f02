/**
 * What other modules may read of the shipped segmenter.
 *
 * <p>A support API: it is for clir's own modules, and may change in any release.
 */
@NullMarked
package dev.clir.segment.support;

import org.jspecify.annotations.NullMarked;
