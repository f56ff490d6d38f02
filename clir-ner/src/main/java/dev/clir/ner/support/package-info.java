/**
 * What search needs from the recognisers' word tables.
 *
 * <p>A support API: it is for clir's own modules, and may change in any release.
 */
@NullMarked
package dev.clir.ner.support;

import org.jspecify.annotations.NullMarked;
