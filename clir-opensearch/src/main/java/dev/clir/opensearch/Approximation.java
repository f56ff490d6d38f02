package dev.clir.opensearch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.clir.retrieval.backend.Clause;
import dev.clir.retrieval.backend.Clause.Member;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Scoring;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * An approximation of clauses in the query DSL, as close as is possible without a script.
 *
 * <p>A clause scores the sum of its members' term frequencies, but the DSL can only combine their
 * scores. So a clause becomes a {@code dis_max}. Each member is boosted so that one occurrence, in
 * a record of average length, scores what it does in the clause: the boost cancels the member's own
 * IDF, so a translation gains nothing by being rare. The tie-breaker is chosen to be exact for a
 * record that contains the two highest-scoring members.
 *
 * @param averageLength the average length of a record in the cluster's scores
 * @param idf a term's IDF in those scores
 * @param scoreScale the ratio of the cluster's BM25 scores to Lucene's
 */
record Approximation(double averageLength, ToDoubleFunction<Feature> idf, double scoreScale) {
  /** A member, with the score of one occurrence of it. */
  private record Part(int clause, Member member, double score) {}

  /** Returns the query, without the lowest-scoring members if they exceed the clause limit. */
  ObjectNode query(List<Clause> clauses, int limit) {
    int length = (int) Math.round(averageLength);
    List<Part> parts = new ArrayList<>();
    for (int c = 0; c < clauses.size(); c++) {
      for (Member member : clauses.get(c).members()) {
        parts.add(new Part(c, member, clauses.get(c).scoring().score(member.weight(), length)));
      }
    }
    parts.sort(Comparator.comparingDouble(Part::score).reversed());
    Map<Integer, List<Part>> kept = new TreeMap<>();
    boolean supported = parts.stream().anyMatch(part -> part.member.isSupporting());
    List<Feature> own = new ArrayList<>();
    int room = limit;
    for (Part part : parts) {
      // A supporting member alone must not match, so the other members are repeated in a filter.
      int size =
          Queries.clauses(part.member.feature())
              * (supported && !part.member.isSupporting() ? 2 : 1);
      if (size <= room) {
        room -= size;
        kept.computeIfAbsent(part.clause, unused -> new ArrayList<>()).add(part);
        if (!part.member.isSupporting()) {
          own.add(part.member.feature());
        }
      }
    }
    List<ObjectNode> addends = new ArrayList<>();
    kept.forEach((c, members) -> addends.add(clause(members, clauses.get(c).scoring(), length)));
    if (own.isEmpty()) {
      return JsonNodes.object("match_none", JsonNodes.object());
    }
    ObjectNode query = Queries.bool("should", addends);
    if (supported) {
      query.withObjectProperty("bool").set("filter", Queries.anyOf(own));
    }
    return query;
  }

  private ObjectNode clause(List<Part> parts, Scoring scoring, int length) {
    if (parts.size() == 1) {
      return member(parts.get(0), scoring);
    }
    Part first = parts.get(0);
    Part second = parts.get(1);
    double both = scoring.score(first.member.weight() + second.member.weight(), length);
    double tie = second.score > 0 ? (both - first.score) / second.score : 0;
    ObjectNode best = JsonNodes.object().put("tie_breaker", (float) Math.max(0, Math.min(1, tie)));
    best.putArray("queries").addAll(parts.stream().map(part -> member(part, scoring)).toList());
    return JsonNodes.object("dis_max", best);
  }

  private ObjectNode member(Part part, Scoring scoring) {
    Feature feature = part.member.feature();
    if (scoring instanceof Scoring.Detailed detailed) {
      return detailed(Queries.of(feature), detailed, part.member.weight());
    }
    if (scoring instanceof Scoring.Flat
        || !(feature instanceof Feature.Phrase phrase && phrase.field() == Field.TEXT)) {
      return JsonNodes.object(
          "constant_score",
          JsonNodes.object("filter", Queries.of(feature)).put("boost", (float) part.score));
    }
    // A phrase's IDF is the sum of its terms' IDFs.
    double ownIdf = Queries.terms(feature).stream().mapToDouble(idf).sum();
    double boost = part.score / (scoreScale * ownIdf / (1 + Scoring.Bm25.DEFAULT_K1));
    return JsonNodes.object(
        "bool", JsonNodes.object("must", Queries.of(feature)).put("boost", (float) boost));
  }

  /**
   * Rises with the log of the record's length, and has the clause's value and slope at the mean.
   */
  private ObjectNode detailed(ObjectNode query, Scoring.Detailed scoring, double weight) {
    double slope = scoring.maxScore(weight, 0) * scoring.share() / 4;
    ObjectNode length =
        JsonNodes.object()
            .put("field", Schema.LENGTH)
            .put("modifier", "ln1p")
            .put("missing", averageLength);
    ObjectNode score =
        JsonNodes.object("query", query).put("score_mode", "sum").put("boost_mode", "replace");
    double atMean = scoring.score(weight, (int) Math.round(averageLength));
    score
        .putArray("functions")
        .add(JsonNodes.object("field_value_factor", length).put("weight", (float) slope))
        .add(
            JsonNodes.object().put("weight", (float) (atMean - slope * Math.log1p(averageLength))));
    return JsonNodes.object("function_score", score);
  }
}
