import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.QueryStage;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.List;

/** A query stage: adds the season's theme to every query that was understood, at a low weight. */
record Season(String theme) implements QueryStage {
  @Override
  public WeightedQuery rewrite(WeightedQuery query, QueryContext context) {
    if (query.concepts().isEmpty()) {
      return query;
    }
    List<Concept> concepts = new ArrayList<>(query.concepts());
    List<Alternative> english = List.of(Alternative.of(theme, 1, Origin.USER));
    concepts.add(Concept.of(theme, 0, 0, english).withWeight(0.2));
    return query.withConcepts(concepts);
  }
}
