package dev.clir.retrieval.pipeline;

import java.util.List;

/** A stage that offers readings of a query's spans, to compete with those of the other sources. */
@FunctionalInterface
public interface ReadingSource extends Stage {
  /**
   * Returns this source's readings, in any order. They may overlap.
   *
   * @param earlier the readings of the sources before this one, which stay in the lattice
   */
  List<Reading> read(QueryContext context, List<Reading> earlier);
}
