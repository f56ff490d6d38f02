/**
 * Splits text into tokens with offsets, base forms and, where known, part of speech.
 *
 * <pre>{@code
 * Segmenter segmenter = Segmenters.lexicon(Lexicon.of(List.of("蒸汽船", "洛蒙湖")));
 * for (Token token : segmenter.segment("洛蒙湖上的蒸汽船")) {
 *   if (token.isWord() && !token.partOfSpeech().isFunctionWord()) {
 *     lookUp(token.baseForms());
 *   }
 * }
 * }</pre>
 *
 * <p>Every engine works on {@linkplain dev.clir.core.FoldedText folded text}, so that script and
 * width make no difference, and reports offsets into the text as it was written.
 */
@NullMarked
package dev.clir.segment;

import org.jspecify.annotations.NullMarked;
