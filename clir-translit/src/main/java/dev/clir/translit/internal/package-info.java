/** What the matching methods share. Not API: it may change in any release. */
@NullMarked
package dev.clir.translit.internal;

import org.jspecify.annotations.NullMarked;
