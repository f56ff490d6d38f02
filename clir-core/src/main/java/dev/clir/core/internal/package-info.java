/**
 * The language models that encoding detection scores text with, and the header of stored files. Not
 * API: it may change in any release.
 */
@NullMarked
package dev.clir.core.internal;

import org.jspecify.annotations.NullMarked;
