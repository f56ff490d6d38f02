/**
 * The {@code clir} command. Each subcommand is one class that parses arguments, calls a module and
 * prints; the logic is in the modules. The subcommands are in the {@code internal} packages,
 * grouped by subject.
 */
@NullMarked
package dev.clir.cli;

import org.jspecify.annotations.NullMarked;
