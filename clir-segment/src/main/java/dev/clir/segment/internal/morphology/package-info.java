/**
 * Base forms for Spanish, German and English. Not public API.
 *
 * <p>Rules propose forms, and a vocabulary of everyday words ranks them: the rules allow both
 * <i>corrir</i> and <i>correr</i> for <i>corriendo</i>, and the vocabulary has only the second.
 * Forms outside the vocabulary are kept, lower down, as the caller's dictionary may be larger.
 */
@NullMarked
package dev.clir.segment.internal.morphology;

import org.jspecify.annotations.NullMarked;
