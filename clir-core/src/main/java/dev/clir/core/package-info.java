/**
 * The basis of every other module: reading users' files in any common encoding, writing files
 * safely, normalising script variants, and finding installed resources.
 *
 * <p>Every parser reads through {@link dev.clir.core.TextSource}, so every parser accepts the same
 * encodings and reports errors in the same way:
 *
 * <pre>{@code
 * try (LineReader lines = TextSource.of(Path.of("names.tsv.gz")).open()) {
 *   for (String line = lines.readLine(); line != null; line = lines.readLine()) {
 *     if (!line.contains("\t")) {
 *       throw lines.error("expected two columns", "put a tab between them");
 *     }
 *   }
 * }
 * }</pre>
 */
@NullMarked
package dev.clir.core;

import org.jspecify.annotations.NullMarked;
