package dev.clir.retrieval.internal.rank;

import com.google.common.collect.Lists;
import dev.clir.retrieval.backend.AnalyzedWord;
import dev.clir.retrieval.backend.Clause;
import dev.clir.retrieval.backend.Clause.Member;
import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Scoring;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.internal.headings.Usage;
import dev.clir.retrieval.internal.text.QuerySize;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.DateRange;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The clauses that credit where in a record a concept occurs. Their scores do not fall with the
 * record's length, so forty tags do not bury a title.
 */
final class FieldClauses {
  private final WeightedQuery query;
  private final ScoringModel model;
  private final Parameters params;
  private final Snapshot snapshot;
  private final EnglishAnalysis english;

  /** Whether the query is a few keywords, for which titles and tags count. */
  private final boolean keywords;

  FieldClauses(WeightedQuery query, Planner.Options options, Snapshot snapshot) {
    this.query = query;
    this.model = options.model();
    this.params = options.params();
    this.snapshot = snapshot;
    this.english = snapshot.analyzer().english();
    keywords =
        options.fields()
            && model == ScoringModel.BM25
            && (snapshot.has(Field.TITLE) || snapshot.has(Field.SUBJECT))
            && QuerySize.isShort(query.text(), params);
  }

  /** Credits a whole tag, a whole title, a word in the title, and the very form of the word. */
  List<Clause> forText(int index, Concept concept) {
    List<Clause> clauses = new ArrayList<>();
    if (!keywords
        || concept.grouping() != Concept.Grouping.WEIGHTED
        || concept.start() == concept.end()) {
      return clauses;
    }
    double documents = 0;
    for (Alternative alternative : concept.alternatives()) {
      documents += alternative.weight() * (double) snapshot.terms().frequency(alternative.text());
    }
    double weight = concept.weight() * idf(documents);
    Parameter title =
        isWholeQuery(concept) ? Parameter.WHOLE_TITLE_WEIGHT : Parameter.PART_TITLE_WEIGHT;
    add(
        index,
        members(concept, Field.SUBJECT),
        weight * params.get(Parameter.SUBJECT_WEIGHT),
        clauses);
    add(index, wholeTitles(concept), weight * params.get(title), clauses);
    add(
        index,
        members(concept, Field.TITLE),
        weight * params.get(Parameter.TITLE_WORD_WEIGHT),
        clauses);
    add(index, spellings(concept), weight * params.get(Parameter.SPELLING_WEIGHT), clauses);
    return clauses;
  }

  /** "Ophelia" is first of all a title, while "dog" is any picture that is tagged so. */
  private List<Member> wholeTitles(Concept concept) {
    List<Member> titles = members(concept, Field.WHOLE_TITLE);
    for (Member part : members(concept, Field.SUBTITLE)) {
      double weight = params.get(Parameter.SUBTITLE_FACTOR) * part.weight();
      titles.add(new Member(part.feature(), weight, part.alternative()));
    }
    titles.replaceAll(
        member -> {
          String text = concept.alternatives().get(member.alternative()).text();
          boolean common =
              snapshot.terms().get(text).length() == 1
                  && snapshot.terms().capitalized(text) < params.get(Parameter.MIN_TITLE_CAPITALS);
          double factor = common ? params.get(Parameter.COMMON_TITLE_FACTOR) : 1;
          return new Member(member.feature(), factor * member.weight(), member.alternative());
        });
    return titles;
  }

  private boolean isWholeQuery(Concept concept) {
    return query.concepts().stream()
        .noneMatch(
            other ->
                other.start() < other.end()
                    && (other.end() <= concept.start() || other.start() >= concept.end())
                    && other.weight() >= params.get(Parameter.MIN_SUBJECT_WEIGHT));
  }

  private static void add(int index, List<Member> members, double weight, List<Clause> clauses) {
    if (!members.isEmpty()) {
      clauses.add(new Clause(index, members, new Scoring.Flat(weight)));
    }
  }

  /** Credits an author or a place in its field, and more where it is the whole value. */
  List<Clause> forName(int index, Concept concept) {
    boolean author = concept.role() == Concept.Role.AUTHOR;
    List<Member> within = members(concept, author ? Field.AUTHOR : Field.LOCATION);
    if (within.isEmpty()) {
      return List.of();
    }
    double total = 0;
    double documents = 0;
    for (Member member : within) {
      total += member.weight();
      documents += member.weight() * (double) snapshot.documents(member.feature());
    }
    double weight = fieldWeight(concept, idf(documents / total));
    double averageLength = (double) snapshot.length() / (double) snapshot.documents();
    List<Clause> clauses = new ArrayList<>();
    clauses.add(
        new Clause(
            index,
            within,
            author
                ? new Scoring.Detailed(weight, params.get(Parameter.DETAIL_SHARE), averageLength)
                : new Scoring.Flat(weight)));
    List<Member> whole = members(concept, author ? Field.SURNAME : Field.PLACE);
    if (author) {
      // The last of several names may be anyone's family name.
      whole.removeIf(
          m -> english.terms(concept.alternatives().get(m.alternative()).text()).size() > 1);
    }
    add(index, whole, weight * params.get(Parameter.WHOLE_NAME_WEIGHT), clauses);
    return clauses;
  }

  List<Clause> forDates(int index, Concept concept) {
    DateRange range = concept.dates().orElseThrow();
    Feature overlapping = new Feature.Dated(range, false);
    long matching = snapshot.documents(overlapping);
    if (matching == 0) {
      return List.of();
    }
    double share = params.get(Parameter.DATE_OVERLAP_SHARE);
    List<Member> members =
        List.of(
            new Member(overlapping, share, Member.NO_ALTERNATIVE),
            new Member(new Feature.Dated(range, true), 1 - share, Member.NO_ALTERNATIVE));
    double idf =
        Math.max(
            params.get(Parameter.MIN_DATE_IDF),
            idf((double) DateFrequency.of(range, matching, snapshot)));
    return List.of(new Clause(index, members, new Scoring.Flat(fieldWeight(concept, idf))));
  }

  /** Returns the alternatives that a field has, weighted relative to the concept's best one. */
  private List<Member> members(Concept concept, Field field) {
    List<Member> members = new ArrayList<>();
    for (int i = 0; snapshot.has(field) && i < concept.alternatives().size(); i++) {
      Alternative alternative = concept.alternatives().get(i);
      List<AnalyzedWord> words = english.words(alternative.text());
      if (!words.isEmpty()
          && !(concept.role() == Concept.Role.TEXT
              && Usage.onlySharesStem(alternative, snapshot))) {
        members.add(new Member(Usage.feature(field, words), alternative.weight(), i));
      }
    }
    return present(members);
  }

  /**
   * Returns the words as they are spelt, in the singular and plural. Stems alone would take
   * "prisoner" for "prison", and an artist called Hunt for "hunting".
   */
  private List<Member> spellings(Concept concept) {
    List<Member> members = new ArrayList<>();
    for (int i = 0;
        i < Math.min(concept.alternatives().size(), params.get(Limit.JOINED_ALTERNATIVES));
        i++) {
      Alternative alternative = concept.alternatives().get(i);
      List<AnalyzedWord> words = english.words(alternative.text());
      if (words.size() == 1) {
        String lower = words.get(0).spelling().toLowerCase(Locale.ROOT);
        String other = lower.endsWith("s") ? lower.substring(0, lower.length() - 1) : lower + "s";
        for (String spelling : List.of(lower, other)) {
          if (english.terms(spelling).equals(List.of(words.get(0).term()))) {
            members.add(
                new Member(Feature.Phrase.term(Field.WORDS, spelling), alternative.weight(), i));
          }
        }
      }
    }
    return present(members);
  }

  private List<Member> present(List<Member> members) {
    List<Member> scaled = relativeToBest(members);
    double exponent = params.get(Parameter.FIELD_SHARE_EXPONENT);
    scaled.replaceAll(
        m -> new Member(m.feature(), Math.pow(m.weight(), exponent), m.alternative()));
    scaled.removeIf(member -> member.weight() < params.get(Parameter.MIN_FIELD_SHARE));
    snapshot.prefetch(Lists.transform(scaled, Member::feature));
    scaled.removeIf(member -> snapshot.documents(member.feature()) == 0);
    return scaled;
  }

  /** Scales members so that the heaviest has a weight of 1. */
  static List<Member> relativeToBest(List<Member> members) {
    double best = members.stream().mapToDouble(Member::weight).max().orElse(1);
    List<Member> scaled = new ArrayList<>();
    members.forEach(m -> scaled.add(new Member(m.feature(), m.weight() / best, m.alternative())));
    return scaled;
  }

  /** Returns the score of a match in a concept's own field. */
  private double fieldWeight(Concept concept, double idf) {
    double match =
        model == ScoringModel.INVERSE_INFORMATION ? params.get(Parameter.VT_INFO_FIELD_MATCH) : idf;
    return params.get(Parameter.FIELD_MATCH_WEIGHT) * concept.weight() * match;
  }

  private double idf(double documents) {
    return Scoring.Bm25.idf(documents, snapshot.documents());
  }
}
