/**
 * The readers of file formats: delimited tables, xlsx, JSON, COCO and SGML. Each finds column names
 * and rows of values, and gives them to a {@code RecordCollector}.
 */
@NullMarked
package dev.clir.retrieval.collection.internal.format;

import org.jspecify.annotations.NullMarked;
