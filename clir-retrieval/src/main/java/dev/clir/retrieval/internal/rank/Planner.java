package dev.clir.retrieval.internal.rank;

import dev.clir.retrieval.Ranker;
import dev.clir.retrieval.backend.Clause;
import dev.clir.retrieval.backend.Clause.Member;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Scoring;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.internal.index.Vocabulary;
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
  static final double K1 = 1;
  static final double B = 0.75;

  /** The collection's share in a smoothed probability. */
  private static final double LAMBDA = 0.5;

  /** A match in the right field is worth this many times the best match in the text. */
  private static final double FIELD_CREDIT = 1;

  /** The part of a date's credit that a record gets when it only overlaps the range. */
  private static final double OVERLAP = 0.4;

  /** Keeps a wide range, which is barely informative, from counting for nothing. */
  private static final double MIN_DATE_IDF = 2.5;

  /** A lighter concept is not worth the cost of its companions. */
  static final double MIN_COMPANIONED = 0.3;

  private final Ranker ranker;
  private final boolean companions;
  private final Snapshot snapshot;
  private final Vocabulary vocabulary;
  private final List<Clause> clauses = new ArrayList<>();

  private Planner(Ranker ranker, boolean companions, Snapshot snapshot) {
    this.companions = companions;
    this.ranker = ranker;
    this.snapshot = snapshot;
    this.vocabulary = Vocabulary.of(snapshot);
  }

  /** With {@code companions}, BM25 also credits the words that tend to go with a concept's. */
  public static List<Clause> plan(
      WeightedQuery query, Ranker ranker, boolean companions, Snapshot snapshot) {
    Planner planner =
        new Planner(
            ranker, companions && ranker == Ranker.BM25 && query.concepts().size() > 1, snapshot);
    List<String> texts = new ArrayList<>();
    query.concepts().forEach(c -> c.alternatives().forEach(a -> texts.add(a.text())));
    planner.vocabulary.prefetch(texts);
    for (int i = 0; i < query.concepts().size(); i++) {
      planner.add(i, query.concepts().get(i));
    }
    return planner.clauses;
  }

  private void add(int index, Concept concept) {
    List<Member> members = members(concept);
    if (concept.grouping() == Grouping.SEPARATE || ranker == Ranker.LM) {
      for (Member member : members) {
        List<Member> alone = List.of(new Member(member.feature(), 1, member.alternative()));
        double weight = concept.weight() * member.weight();
        clauses.add(new Clause(index, alone, scoring(weight, alone, concept)));
      }
    } else if (!members.isEmpty()) {
      List<Member> all = new ArrayList<>(members);
      if (companions && takesCompanions(concept)) {
        all.addAll(Companions.of(members, snapshot));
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
   * Alternatives with the same stems are one member: their probabilities add, their votes don't.
   */
  private List<Member> members(Concept concept) {
    boolean probabilities = concept.grouping() == Grouping.WEIGHTED;
    Map<Feature, Member> members = new LinkedHashMap<>();
    for (int i = 0; i < concept.alternatives().size(); i++) {
      Alternative alternative = concept.alternatives().get(i);
      Vocabulary.Entry entry = vocabulary.get(alternative.text());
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

  /** Nothing stands in for an author, a place or a date. */
  private static boolean takesCompanions(Concept concept) {
    return concept.grouping() == Grouping.WEIGHTED
        && concept.role() == Concept.Role.TEXT
        && concept.weight() >= MIN_COMPANIONED;
  }

  private Scoring scoring(double weight, List<Member> members, Concept concept) {
    double documents = 0;
    double occurrences = 0;
    for (Member member : members) {
      if (ranker == Ranker.BM25) {
        long holding =
            vocabulary.frequency(concept.alternatives().get(member.alternative()).text());
        documents += member.weight() * (double) holding;
      } else {
        occurrences += member.weight() * (double) snapshot.occurrences(member.feature());
      }
    }
    if (ranker == Ranker.BM25 && concept.grouping() == Grouping.SYNONYMS && members.size() > 1) {
      documents =
          (double) snapshot.documentsWithAny(members.stream().map(Member::feature).toList());
    }
    double length = (double) snapshot.length();
    return switch (ranker) {
      case BM25 ->
          new Scoring.Bm25(weight * idf(documents), K1, B, length / (double) snapshot.documents());
      case LM, LOG_LIK -> new Scoring.LogLikelihood(weight, LAMBDA, occurrences / length);
      case VT_INFO -> new Scoring.InverseInformation(weight);
    };
  }

  private void addField(int index, Concept concept, Field field) {
    List<Member> members = new ArrayList<>();
    double best = 0;
    double total = 0;
    double documents = 0;
    for (int i = 0; i < concept.alternatives().size(); i++) {
      Alternative alternative = concept.alternatives().get(i);
      List<String> terms = vocabulary.get(alternative.text()).feature().terms();
      long holding = terms.isEmpty() ? 0 : snapshot.documents(Feature.inField(field, terms));
      if (holding > 0) {
        members.add(new Member(Feature.inField(field, terms), alternative.weight(), i));
        total += alternative.weight();
        documents += alternative.weight() * (double) holding;
      }
      best = Math.max(best, alternative.weight());
    }
    if (!members.isEmpty()) {
      double scale = 1 / best;
      members.replaceAll(m -> new Member(m.feature(), scale * m.weight(), m.alternative()));
      clauses.add(new Clause(index, members, credit(concept, idf(documents / total))));
    }
  }

  private void addDates(int index, Concept concept, DateRange range) {
    Feature overlapping = new Feature.Dated(range, false);
    long holding = snapshot.documents(overlapping);
    if (holding > 0) {
      List<Member> members =
          List.of(
              new Member(overlapping, OVERLAP, -1),
              new Member(new Feature.Dated(range, true), 1 - OVERLAP, -1));
      double idf = Math.max(MIN_DATE_IDF, idf((double) holding));
      clauses.add(new Clause(index, members, credit(concept, idf)));
    }
  }

  /** Under vt-info a match scores about {@code 1 / log length}, where the others score the IDF. */
  private Scoring credit(Concept concept, double idf) {
    double match = ranker == Ranker.VT_INFO ? 0.5 : idf;
    return new Scoring.Flat(FIELD_CREDIT * concept.weight() * match);
  }

  private double idf(double documents) {
    return Scoring.Bm25.idf(documents, snapshot.documents());
  }
}
