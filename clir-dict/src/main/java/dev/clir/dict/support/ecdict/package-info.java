/**
 * The reader of ECDICT's rows, which the dictionaries and the generators of other modules' data
 * share. It has its own package because the dictionaries depend on it, whereas the rest of {@code
 * support} depends on them.
 *
 * <p>A support API: it is for clir's own modules, and may change in any release.
 */
@NullMarked
package dev.clir.dict.support.ecdict;

import org.jspecify.annotations.NullMarked;
