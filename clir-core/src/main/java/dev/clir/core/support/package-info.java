/**
 * Helpers for characters, text and files that several modules share.
 *
 * <p>A support API: it is for clir's own modules, and may change in any release.
 */
@NullMarked
package dev.clir.core.support;

import org.jspecify.annotations.NullMarked;
