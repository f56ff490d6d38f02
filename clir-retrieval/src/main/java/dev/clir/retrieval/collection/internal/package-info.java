/** Machinery that other clir modules share. Not API: it may change in any release. */
@NullMarked
package dev.clir.retrieval.collection.internal;

import org.jspecify.annotations.NullMarked;
