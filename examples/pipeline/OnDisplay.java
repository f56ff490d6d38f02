import dev.clir.retrieval.pipeline.Candidate;
import dev.clir.retrieval.pipeline.Rescorer;
import dev.clir.retrieval.pipeline.RescoringContext;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.List;

/** A rescorer: triples the score of the works that a visitor can go and see. */
record OnDisplay() implements Rescorer {
  @Override
  public List<Candidate> rescore(
      List<Candidate> hits, WeightedQuery query, RescoringContext context) {
    return hits.stream().map(OnDisplay::favour).toList();
  }

  private static Candidate favour(Candidate hit) {
    String gallery = hit.caption().extra().getOrDefault("gallery", "");
    return gallery.isEmpty() ? hit : hit.adjust(2 * hit.score(), "on display in " + gallery);
  }
}
