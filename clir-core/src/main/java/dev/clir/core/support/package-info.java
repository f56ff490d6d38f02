/**
 * Helpers for characters, text and files that several modules share. This is the lowest layer: it
 * uses no other package of clir.
 *
 * <p>A support API: it is for clir's own modules, and may change in any release.
 */
@NullMarked
package dev.clir.core.support;

import org.jspecify.annotations.NullMarked;
