/**
 * What all engines share: each language's {@link dev.clir.segment.internal.SegmentationProfile},
 * and the {@link dev.clir.segment.internal.TextUnits} that tokens are made of. Not part of the API.
 */
@NullMarked
package dev.clir.segment.internal;

import org.jspecify.annotations.NullMarked;
