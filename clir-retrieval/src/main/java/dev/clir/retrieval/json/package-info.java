/**
 * The JSON form of results, which the command line and the HTTP API share.
 *
 * <p>A support API: it is for clir's own modules, and may change in any release.
 */
@NullMarked
package dev.clir.retrieval.json;

import org.jspecify.annotations.NullMarked;
