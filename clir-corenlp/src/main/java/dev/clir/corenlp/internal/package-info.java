/**
 * The providers that {@link java.util.ServiceLoader} finds. Not part of the API: ask for the engine
 * with {@code Segmenters.named("corenlp", language, store)}.
 */
@NullMarked
package dev.clir.corenlp.internal;

import org.jspecify.annotations.NullMarked;
