/**
 * The commands that analyse text line by line, or train a model to: {@code segment}, {@code ner}
 * and {@code translit}.
 */
@NullMarked
package dev.clir.cli.internal.text;

import org.jspecify.annotations.NullMarked;
