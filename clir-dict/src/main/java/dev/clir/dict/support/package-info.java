/**
 * What search needs from the dictionaries beyond look-up.
 *
 * <p>A support API: it is for clir's own modules, and may change in any release.
 */
@NullMarked
package dev.clir.dict.support;

import org.jspecify.annotations.NullMarked;
