package dev.clir.retrieval.eval;

/**
 * A query of a test collection.
 *
 * @param id what runs and judgements call it
 * @param text what is searched for; may be empty
 */
public record Topic(String id, String text) {}
