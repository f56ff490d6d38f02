/** Compiles a sentence-transformers folder to the installed format, and runs the result. */
@NullMarked
package dev.clir.embed.internal.model;

import org.jspecify.annotations.NullMarked;
