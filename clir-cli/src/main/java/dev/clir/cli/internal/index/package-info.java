/**
 * The commands that write and inspect an index ({@code index}, {@code export}, {@code info}), and
 * the options with which other commands open one.
 */
@NullMarked
package dev.clir.cli.internal.index;

import org.jspecify.annotations.NullMarked;
