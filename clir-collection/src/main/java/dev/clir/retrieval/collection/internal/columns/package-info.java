/**
 * Turns rows of named values into records, whatever the file format.
 *
 * <p>A format reader gives each {@code SourceRow} to the {@code RowCollector}. The {@code
 * ColumnTree} flattens it to a cell for each path, and {@code ColumnNames} gives each path its
 * possible meanings. The first rows are a {@code Sample}, which settles the id and the doubtful
 * meanings. The {@code RecordAssembler} then fills each field from the best column that has a
 * fitting value in that row.
 */
@NullMarked
package dev.clir.retrieval.collection.internal.columns;

import org.jspecify.annotations.NullMarked;
