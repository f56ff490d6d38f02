/**
 * Stanford CoreNLP (Manning et al. 2014) as the {@code corenlp} engine for Chinese.
 *
 * <p>CoreNLP is under the GPL and its models are 1.6 GB, so this module neither contains it nor
 * depends on it. Install it once, or put its two jars on the class path yourself:
 *
 * <pre>{@code
 * ResourceStore store = ResourceStore.standard();
 * CoreNlp.install(store, Progress.NONE);
 * List<Token> words = CoreNlp.segmenter(store).segment("聖安德魯斯大教堂");
 * }</pre>
 *
 * <p>With this jar on the class path, {@code Segmenters.named} and {@code Recognizers.named} know
 * the engine too.
 */
@NullMarked
package dev.clir.corenlp;

import org.jspecify.annotations.NullMarked;
