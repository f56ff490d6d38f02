/**
 * The file formats that several modules share: delimited rows, SGML and clir's binary files.
 *
 * <p>A support API: it is for clir's own modules, and may change in any release.
 */
@NullMarked
package dev.clir.core.format;

import org.jspecify.annotations.NullMarked;
