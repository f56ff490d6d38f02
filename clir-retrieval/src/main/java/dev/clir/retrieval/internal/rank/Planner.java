package dev.clir.retrieval.internal.rank;

import dev.clir.retrieval.backend.Clause;
import dev.clir.retrieval.backend.Clause.Member;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Scoring;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.backend.TermStatistics;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Concept.Grouping;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Compiles a query to clauses, in the order of its concepts. */
public final class Planner {
  /**
   * How a searcher's queries are scored.
   *
   * @param cooccurrence whether BM25 also credits the terms that tend to occur with a concept's
   * @param fields whether it also credits a match in a title or a whole tag
   */
  public record Options(
      ScoringModel model, boolean cooccurrence, boolean fields, Parameters params) {}

  /** More occurrences than this are taken not to raise a score. */
  private static final double MAX_FREQUENCY = 100;

  private final ScoringModel model;
  private final FieldClauses fields;
  private final Parameters params;
  private final boolean cooccurrence;
  private final Snapshot snapshot;
  private final TermStatistics statistics;
  private final List<Clause> clauses = new ArrayList<>();

  private Planner(WeightedQuery query, Options options, Snapshot snapshot) {
    this.model = options.model;
    this.params = options.params;
    this.cooccurrence =
        options.cooccurrence
            && model == ScoringModel.BM25
            && query.concepts().stream().filter(c -> c.role() != Concept.Role.MEANING).count() > 1
            && query.concepts().stream().filter(this::takesCooccurringTerms).count()
                <= params.get(Limit.COOCCURRENCE_CONCEPTS);
    this.snapshot = snapshot;
    this.statistics = snapshot.terms();
    this.fields = new FieldClauses(query, options, snapshot);
  }

  public static List<Clause> clauses(WeightedQuery query, Options options, Snapshot snapshot) {
    Planner planner = new Planner(query, options, snapshot);
    List<String> texts = new ArrayList<>();
    query.concepts().stream()
        .filter(c -> c.role() != Concept.Role.MEANING)
        .forEach(c -> c.alternatives().forEach(a -> texts.add(a.text())));
    planner.statistics.prefetch(texts);
    for (int i = 0; i < query.concepts().size(); i++) {
      Concept concept = query.concepts().get(i);
      if (concept.role() == Concept.Role.MEANING) {
        ValueClause.of(i, concept, snapshot).ifPresent(planner.clauses::add);
      } else if (concept.role() != Concept.Role.PHRASE && concept.role() != Concept.Role.ID) {
        planner.add(i, concept);
      }
    }
    planner.addDominant(query.concepts(), Concept.Role.PHRASE);
    planner.addDominant(query.concepts(), Concept.Role.ID);
    planner.clauses.sort(Comparator.comparingInt(Clause::concept));
    return planner.clauses;
  }

  private void add(int index, Concept concept) {
    List<Member> members = members(concept);
    if (concept.grouping() == Grouping.SEPARATE || model == ScoringModel.LOG_PER_ALTERNATIVE) {
      for (Member member : members) {
        List<Member> alone = List.of(new Member(member.feature(), 1, member.alternative()));
        double weight = concept.weight() * member.weight();
        clauses.add(new Clause(index, alone, scoring(weight, alone, concept)));
      }
    } else if (!members.isEmpty()) {
      List<Member> all = new ArrayList<>(members);
      if (cooccurrence && takesCooccurringTerms(concept)) {
        all.addAll(CooccurringTerms.of(snapshot).supporting(members, params));
      }
      Scoring scoring = scoring(concept.weight(), members, concept);
      boolean inField =
          concept.role() == Concept.Role.AUTHOR || concept.role() == Concept.Role.DATE;
      if (inField && scoring instanceof Scoring.Bm25 bm25) {
        // A work is no more Turner's for being short, or for naming him in its title too.
        scoring = new Scoring.Flat(bm25.score(1, (int) bm25.averageLength()));
        all = FieldClauses.relativeToBest(all);
      }
      clauses.add(new Clause(index, all, scoring));
    }
    switch (concept.role()) {
      case AUTHOR, LOCATION -> clauses.addAll(fields.forName(index, concept));
      case DATE -> clauses.addAll(fields.forDates(index, concept));
      case TEXT -> clauses.addAll(fields.forText(index, concept));
      case PHRASE, ID, MEANING -> throw new AssertionError(concept);
    }
  }

  /** Adds clauses for the concepts of a role, which each outweigh all the clauses so far. */
  private void addDominant(List<Concept> concepts, Concept.Role role) {
    double weight = 1;
    for (Clause clause : clauses) {
      weight += clause.scoring().maxScore(MAX_FREQUENCY, 1);
    }
    for (int i = 0; i < concepts.size(); i++) {
      Concept concept = concepts.get(i);
      if (concept.role() == role) {
        List<Member> members = role == Concept.Role.ID ? ids(concept) : members(concept);
        if (!members.isEmpty()) {
          List<Member> equal =
              members.stream().map(m -> new Member(m.feature(), 1, m.alternative())).toList();
          clauses.add(new Clause(i, equal, new Scoring.Flat(weight)));
        }
      }
    }
  }

  private static List<Member> ids(Concept concept) {
    return concept.alternatives().stream()
        .map(id -> new Member(new Feature.Id(id.text()), 1, Member.NO_ALTERNATIVE))
        .toList();
  }

  /**
   * Alternatives with the same stems are one member. Their weights add only if they are
   * probabilities.
   */
  private List<Member> members(Concept concept) {
    boolean probabilities = concept.grouping() == Grouping.WEIGHTED;
    Map<Feature, Member> members = new LinkedHashMap<>();
    for (int i = 0; i < concept.alternatives().size(); i++) {
      Alternative alternative = concept.alternatives().get(i);
      TermStatistics.Entry entry = statistics.get(alternative.text());
      if (entry.documents() > 0) {
        members.merge(
            entry.feature(),
            new Member(entry.feature(), alternative.weight(), i),
            (a, b) ->
                new Member(
                    a.feature(),
                    probabilities ? a.weight() + b.weight() : Math.max(a.weight(), b.weight()),
                    a.alternative()));
      }
    }
    return List.copyOf(members.values());
  }

  /** No other term can substitute for an author, a place or a date. */
  private boolean takesCooccurringTerms(Concept concept) {
    return concept.grouping() == Grouping.WEIGHTED
        && concept.role() == Concept.Role.TEXT
        && concept.weight() >= params.get(Parameter.MIN_COOCCURRENCE_CONCEPT);
  }

  private Scoring scoring(double weight, List<Member> members, Concept concept) {
    double documents = 0;
    double occurrences = 0;
    for (Member member : members) {
      if (model == ScoringModel.BM25) {
        long matching =
            statistics.frequency(concept.alternatives().get(member.alternative()).text());
        documents += member.weight() * (double) matching;
      } else {
        occurrences += member.weight() * (double) snapshot.occurrences(member.feature());
      }
    }
    if (model == ScoringModel.BM25
        && concept.grouping() == Grouping.SYNONYMS
        && members.size() > 1) {
      documents =
          (double) snapshot.documentsWithAny(members.stream().map(Member::feature).toList());
    }
    double length = (double) snapshot.length();
    return switch (model) {
      case BM25 ->
          new Scoring.Bm25(
              weight * idf(documents),
              params.get(Parameter.BM25_K1),
              params.get(Parameter.BM25_B),
              length / (double) snapshot.documents());
      case LOG_PER_ALTERNATIVE, LOG_PER_CONCEPT ->
          new Scoring.LogLikelihood(
              weight, params.get(Parameter.SMOOTHING_LAMBDA), occurrences / length);
      case INVERSE_INFORMATION -> new Scoring.InverseInformation(weight);
    };
  }

  private double idf(double documents) {
    return Scoring.Bm25.idf(documents, snapshot.documents());
  }
}
