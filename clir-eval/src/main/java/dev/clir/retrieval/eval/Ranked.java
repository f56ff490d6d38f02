package dev.clir.retrieval.eval;

/**
 * A record in a ranking.
 *
 * @param id the record's id
 * @param score higher is better
 */
public record Ranked(String id, double score) {}
