/** The JSON that the command line prints and the HTTP API returns. Not a Java API. */
@NullMarked
package dev.clir.retrieval.internal.json;

import org.jspecify.annotations.NullMarked;
