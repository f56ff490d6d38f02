/**
 * The readers of file formats: delimited tables, workbooks, JSON, COCO and SGML. Each finds column
 * names and rows of values, and gives them to a {@code RowCollector}.
 */
@NullMarked
package dev.clir.retrieval.collection.internal.format;

import org.jspecify.annotations.NullMarked;
