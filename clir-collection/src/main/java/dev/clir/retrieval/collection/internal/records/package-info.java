/**
 * Records on their way to becoming captions, whatever their source. The {@code RecordCollector}
 * rejects duplicate ids and passes the rest on.
 */
@NullMarked
package dev.clir.retrieval.collection.internal.records;

import org.jspecify.annotations.NullMarked;
