/**
 * The implementation of {@code dev.clir.ibm1}, in layers that know nothing of its public classes:
 * {@code corpus} reads sentence pairs, {@code model} trains on them, and {@code table} stores the
 * result. {@code mt} runs translators.
 */
@NullMarked
package dev.clir.ibm1.internal;

import org.jspecify.annotations.NullMarked;
