/**
 * What all subcommands share: their base class, the terminal, and the options for reading files.
 */
@NullMarked
package dev.clir.cli.internal;

import org.jspecify.annotations.NullMarked;
