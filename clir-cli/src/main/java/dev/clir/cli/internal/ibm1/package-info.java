/**
 * The {@code ibm1} commands, for word alignment, translation tables and synthetic parallel text.
 */
@NullMarked
package dev.clir.cli.internal.ibm1;

import org.jspecify.annotations.NullMarked;
