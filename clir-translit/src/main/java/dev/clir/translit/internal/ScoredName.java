package dev.clir.translit.internal;

import java.util.List;

/** A candidate as a {@link NameRanker} returns it; the API presents it as a {@code Match}. */
public record ScoredName(String name, double score, List<Link> alignment) {
  /** Aligned pieces of the two names; either may be empty. */
  public record Link(String foreign, String english) {}
}
