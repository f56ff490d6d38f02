package dev.clir.retrieval.internal.lattice;

import dev.clir.core.FoldedText;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.pipeline.Reading.Kind;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import java.util.List;

/** Gives each name its six best candidates with equal weights, as the NTU system did. */
public record SixEqualNames(Decoder base) implements Decoder {
  private static final int CANDIDATES = 6;

  @Override
  public List<Concept> decode(List<Span> spans, QueryContext context) {
    List<Reading> names =
        spans.stream()
            .flatMap(span -> span.readings().stream())
            .filter(r -> r.kind() == Kind.NAME)
            .toList();
    return base.decode(spans, context).stream()
        .map(c -> equalize(c, names, context.folded()))
        .toList();
  }

  private static Concept equalize(Concept concept, List<Reading> names, FoldedText folded) {
    for (Reading name : names) {
      if (folded.originalStart(name.start()) == concept.start()
          && folded.originalEnd(name.end()) == concept.end()
          && concept.alternatives().stream().anyMatch(a -> a.origin() == Origin.TRANSLITERATION)) {
        int count = Math.min(CANDIDATES, name.alternatives().size());
        return concept.withAlternatives(
            name.alternatives().stream().limit(count).map(a -> a.withWeight(1.0 / count)).toList());
      }
    }
    return concept;
  }
}
