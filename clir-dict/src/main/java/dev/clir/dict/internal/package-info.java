/**
 * What the module knows about each language. Not API: nor are the packages below, in which {@code
 * read} parses a published dictionary, {@code compiled} stores and searches it, and {@code install}
 * downloads it.
 */
@NullMarked
package dev.clir.dict.internal;

import org.jspecify.annotations.NullMarked;
