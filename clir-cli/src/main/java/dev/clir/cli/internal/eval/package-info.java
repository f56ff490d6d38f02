/**
 * The commands for test collections: {@code run} writes a TREC run, {@code eval} scores it, and
 * {@code experiment} does both for several configurations.
 */
@NullMarked
package dev.clir.cli.internal.eval;

import org.jspecify.annotations.NullMarked;
