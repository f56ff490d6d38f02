/** Machinery shared by clir's own modules. Not an API: it may change in any release. */
@NullMarked
package dev.clir.core.internal;

import org.jspecify.annotations.NullMarked;
