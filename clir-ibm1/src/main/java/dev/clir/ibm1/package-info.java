/**
 * Word alignment, translation tables, and parallel text made by an MT system.
 *
 * <p>IBM Model 1 (Brown et al. 1993) supposes that each English word of a sentence is the
 * translation of one foreign word, or of NULL, with probability {@code t(english | foreign)}. It
 * learns those probabilities from nothing but sentence pairs:
 *
 * <pre>{@code
 * try (ParallelCorpus corpus = ParallelCorpus.reader().read(TextSource.of(Path.of("de-en.txt")))) {
 *   TranslationTable table = Model1.trainer().iterations(5).train(corpus);
 *   table.withMinProbability(0.01).write(Path.of("de-en.table"));
 *
 *   Model1.trainer()
 *       .diagonal(true)
 *       .trainAligner(corpus, Symmetrization.GROW_DIAG_FINAL_AND)
 *       .align(corpus, alignment -> System.out.println(alignment)); // 0-0 1-2 2-1
 * }
 * }</pre>
 *
 * <p>Throughout, "foreign" is the left side of a pair and "English" the right; any two languages
 * will do. Without parallel text, {@link dev.clir.ibm1.RoundTrip} makes some with a {@link
 * dev.clir.ibm1.Translator}. {@link dev.clir.ibm1.TableFormats} exchanges tables with other tools.
 */
@NullMarked
package dev.clir.ibm1;

import org.jspecify.annotations.NullMarked;
