/**
 * The commands that answer queries ({@code search}, {@code suggest}, {@code serve}), and the
 * options that configure a searcher.
 */
@NullMarked
package dev.clir.cli.internal.search;

import org.jspecify.annotations.NullMarked;
