/**
 * Benchmarks, each a main class that takes the data folder as an argument. Speed is reported as a
 * ratio to a peer in the same run. Start one with {@code benchmarks/run NAME ARGS}.
 */
@NullMarked
package dev.clir.benchmarks;

import org.jspecify.annotations.NullMarked;
