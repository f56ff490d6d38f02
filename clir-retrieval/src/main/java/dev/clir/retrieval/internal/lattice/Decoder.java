package dev.clir.retrieval.internal.lattice;

import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.query.Concept;
import java.util.List;

/** Turns the spans of a lattice into a query's concepts. Each translation method has its own. */
public interface Decoder {
  List<Concept> decode(List<Span> spans, QueryContext context);
}
