/** The built-in {@link dev.clir.retrieval.pipeline.QueryStage}s that finish a translation. */
@NullMarked
package dev.clir.retrieval.internal.stages;

import org.jspecify.annotations.NullMarked;
