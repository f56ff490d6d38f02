/**
 * Finds names, dates and numbers in text.
 *
 * <p>A {@link dev.clir.ner.Recognizer} returns {@link dev.clir.ner.Entity entities}, each with its
 * place in the text. A date comes with the {@link dev.clir.ner.Period} that it means, relation
 * words included, and a number with its value:
 *
 * <pre>{@code
 * Recognizer spanish = Recognizers.rules(Language.SPANISH);
 * for (Entity entity : spanish.recognize("Fotos de Irlanda del Norte antes de 1900")) {
 *   // "Irlanda del Norte", then "antes de 1900", whose period ends in 1899-12
 * }
 * }</pre>
 *
 * <p>Chinese has no capitals, so {@code Recognizers.forLanguage(Language.CHINESE)} runs a trained
 * {@link dev.clir.ner.NameModel}.
 *
 * <p>A foreign place name in Chinese or Japanese is often partly transliterated and partly
 * translated. A {@link dev.clir.ner.NameSplitter} tells which part is which:
 *
 * <pre>{@code
 * NameSplit best = NameSplitter.chinese().split("克萊德河").get(0); // 克萊德 + 河 (river)
 * }</pre>
 */
@NullMarked
package dev.clir.ner;

import org.jspecify.annotations.NullMarked;
