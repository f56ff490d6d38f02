/** Word alignment, translation tables, and parallel text made by an MT system. */
@NullMarked
package dev.clir.ibm1;

import org.jspecify.annotations.NullMarked;
