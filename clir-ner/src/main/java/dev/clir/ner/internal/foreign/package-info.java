/**
 * Recognises foreign names in Chinese and Japanese: the part that is transliterated, and the
 * keywords around it that are translated.
 */
@NullMarked
package dev.clir.ner.internal.foreign;

import org.jspecify.annotations.NullMarked;
