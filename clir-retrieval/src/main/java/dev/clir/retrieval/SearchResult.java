package dev.clir.retrieval;

import dev.clir.retrieval.query.WeightedQuery;
import java.util.List;

/** What a search found, and what it searched for. Immutable. */
public final class SearchResult {
  private final WeightedQuery query;
  private final List<Hit> hits;
  private final List<String> warnings;

  SearchResult(WeightedQuery query, List<Hit> hits, List<String> warnings) {
    this.query = query;
    this.hits = List.copyOf(hits);
    this.warnings = List.copyOf(warnings);
  }

  /** Returns the query that ranked the hits, with whatever its expansions added. */
  public WeightedQuery query() {
    return query;
  }

  /** Returns the hits, in the order of their ranks. */
  public List<Hit> hits() {
    return hits;
  }

  /**
   * Returns the reasons why the hits may be incomplete, such as a lost shard or missing vectors.
   */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return query + " " + hits;
  }
}
