/**
 * What the matching methods share: each is a {@link dev.clir.translit.internal.NameRanker} over a
 * sorted list of candidates. Not API: it may change in any release.
 */
@NullMarked
package dev.clir.translit.internal;

import org.jspecify.annotations.NullMarked;
