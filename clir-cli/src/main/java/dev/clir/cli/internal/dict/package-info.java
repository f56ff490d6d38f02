/**
 * The commands for dictionaries: {@code dict} queries and compiles them, and {@code resources}
 * installs them.
 */
@NullMarked
package dev.clir.cli.internal.dict;

import org.jspecify.annotations.NullMarked;
