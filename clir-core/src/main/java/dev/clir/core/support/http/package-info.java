/** The HTTP client of clir's installers. Not an API. */
@NullMarked
package dev.clir.core.support.http;

import org.jspecify.annotations.NullMarked;
