/** Reads the JSON files of a model, with errors that name the file and the field. */
@NullMarked
package dev.clir.embed.internal.json;

import org.jspecify.annotations.NullMarked;
