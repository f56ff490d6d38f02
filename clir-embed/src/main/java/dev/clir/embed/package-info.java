/**
 * Turns texts into vectors, so that texts of like meaning lie close together in any language that
 * the model knows. A model is installed once, which compiles it to 8 bits, and then runs offline.
 *
 * <pre>{@code
 * Resource model = EncoderInstaller.into(ResourceStore.standard()).install();
 * try (SentenceEncoder encoder = SentenceEncoder.open(model.folder())) {
 *   List<Embedding> pair = encoder.encode(List.of("a steamer on a lake", "湖上的蒸汽船"), Purpose.QUERY);
 *   double cosine = pair.get(0).similarity(pair.get(1));
 * }
 * }</pre>
 */
@NullMarked
package dev.clir.embed;

import org.jspecify.annotations.NullMarked;
