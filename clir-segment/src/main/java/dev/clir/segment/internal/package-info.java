/** Machinery shared with clir's other taggers. Not API: it may change in any release. */
@NullMarked
package dev.clir.segment.internal;

import org.jspecify.annotations.NullMarked;
