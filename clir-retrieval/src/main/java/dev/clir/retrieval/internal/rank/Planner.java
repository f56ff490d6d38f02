package dev.clir.retrieval.internal.rank;

import dev.clir.retrieval.backend.Clause;
import dev.clir.retrieval.backend.Clause.Member;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Scoring;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.backend.TermStatistics;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Concept.Grouping;
import dev.clir.retrieval.query.DateRange;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Compiles a query to clauses, in the order of its concepts. */
public final class Planner {
  /**
   * How a searcher's queries are scored.
   *
   * @param cooccurrence whether BM25 also credits the terms that tend to occur with a concept's
   */
  public record Options(ScoringModel model, boolean cooccurrence, Parameters params) {}

  private final ScoringModel model;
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
            && query.concepts().size() > 1
            && query.concepts().stream().filter(this::takesCooccurringTerms).count()
                <= params.get(Limit.COOCCURRENCE_CONCEPTS);
    this.snapshot = snapshot;
    this.statistics = snapshot.terms();
  }

  public static List<Clause> clauses(WeightedQuery query, Options options, Snapshot snapshot) {
    Planner planner = new Planner(query, options, snapshot);
    List<String> texts = new ArrayList<>();
    query.concepts().forEach(c -> c.alternatives().forEach(a -> texts.add(a.text())));
    planner.statistics.prefetch(texts);
    for (int i = 0; i < query.concepts().size(); i++) {
      planner.add(i, query.concepts().get(i));
    }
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
      clauses.add(new Clause(index, all, scoring(concept.weight(), members, concept)));
    }
    switch (concept.role()) {
      case AUTHOR -> addField(index, concept, Field.AUTHOR);
      case LOCATION -> addField(index, concept, Field.LOCATION);
      case DATE -> addDates(index, concept, concept.dates().orElseThrow());
      case TEXT -> {}
    }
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

  private void addField(int index, Concept concept, Field field) {
    List<Member> members = new ArrayList<>();
    double best = 0;
    double total = 0;
    double documents = 0;
    for (int i = 0; i < concept.alternatives().size(); i++) {
      Alternative alternative = concept.alternatives().get(i);
      List<String> terms = statistics.get(alternative.text()).feature().terms();
      long matching = terms.isEmpty() ? 0 : snapshot.documents(Feature.inField(field, terms));
      if (matching > 0) {
        members.add(new Member(Feature.inField(field, terms), alternative.weight(), i));
        total += alternative.weight();
        documents += alternative.weight() * (double) matching;
      }
      best = Math.max(best, alternative.weight());
    }
    if (!members.isEmpty()) {
      double scale = 1 / best;
      members.replaceAll(m -> new Member(m.feature(), scale * m.weight(), m.alternative()));
      clauses.add(new Clause(index, members, fieldScore(concept, idf(documents / total))));
    }
  }

  private void addDates(int index, Concept concept, DateRange range) {
    Feature overlapping = new Feature.Dated(range, false);
    long matching = snapshot.documents(overlapping);
    if (matching > 0) {
      double share = params.get(Parameter.DATE_OVERLAP_SHARE);
      Feature within = new Feature.Dated(range, true);
      List<Member> members =
          List.of(
              new Member(overlapping, share, Member.NO_ALTERNATIVE),
              new Member(within, 1 - share, Member.NO_ALTERNATIVE));
      long frequency = DateFrequency.of(range, matching, snapshot);
      double idf = Math.max(params.get(Parameter.MIN_DATE_IDF), idf((double) frequency));
      clauses.add(new Clause(index, members, fieldScore(concept, idf)));
    }
  }

  /** Returns the constant score of a match in a field. */
  private Scoring fieldScore(Concept concept, double idf) {
    double match =
        model == ScoringModel.INVERSE_INFORMATION ? params.get(Parameter.VT_INFO_FIELD_MATCH) : idf;
    return new Scoring.Flat(params.get(Parameter.FIELD_MATCH_WEIGHT) * concept.weight() * match);
  }

  private double idf(double documents) {
    return Scoring.Bm25.idf(documents, snapshot.documents());
  }
}
