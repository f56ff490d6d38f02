/**
 * Turns named columns into records, whatever the file format. A {@code ColumnLayout} assigns
 * columns to standard fields, and the {@code RecordCollector} gives each record an id, rejects
 * duplicates and passes it on.
 */
@NullMarked
package dev.clir.retrieval.collection.internal.records;

import org.jspecify.annotations.NullMarked;
