/**
 * Reads a folder of pictures as records, from their XMP, IPTC and EXIF metadata. Ids stay the same
 * from one run to the next, so that indexing a folder again updates its records.
 */
@NullMarked
package dev.clir.retrieval.collection.internal.pictures;

import org.jspecify.annotations.NullMarked;
