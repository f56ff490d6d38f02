package dev.clir.retrieval.internal.meaning;

import dev.clir.retrieval.pipeline.Stage;

/** A stage that needs vectors, and so may throw {@link Meaning.Unavailable}. */
public interface MeaningStage extends Stage {}
