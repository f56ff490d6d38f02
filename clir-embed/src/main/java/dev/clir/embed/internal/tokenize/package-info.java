/**
 * Runs a Hugging Face {@code tokenizer.json}: text is normalised, split into words, and each word
 * into pieces of the vocabulary. Every step keeps the offsets into the text as it was given.
 */
@NullMarked
package dev.clir.embed.internal.tokenize;

import org.jspecify.annotations.NullMarked;
