package dev.clir.retrieval.internal.meaning;

import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.backend.TermStatistics;
import dev.clir.retrieval.internal.headings.Usage;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.text.Spans;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Concept.Role;
import dev.clir.retrieval.query.Origin;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A stretch of a translated query, and what the words made of it.
 *
 * @param words the heaviest concepts within it that do not overlap, in order
 * @param unknown its untranslated words, as concepts without alternatives
 */
record QuerySpan(
    WeightedQuery query, int start, int end, List<Concept> words, List<Concept> unknown) {

  static QuerySpan of(WeightedQuery query, int start, int end, Parameters params) {
    List<Concept> words = Spans.heaviest(query.concepts(), start, end, LIGHTEST);
    List<Concept> unknown = new ArrayList<>();
    for (String word : query.untranslated()) {
      int at = query.text().indexOf(word, start);
      Concept bare = Concept.of(word, Math.max(0, at), Math.max(0, at) + word.length(), List.of());
      if (at >= 0 && bare.end() <= end && words.stream().noneMatch(w -> Spans.overlap(w, bare))) {
        unknown.add(bare);
      }
    }
    return new QuerySpan(query, start, end, words, unknown);
  }

  /** A lighter concept is a preposition or an unlikely word. One beside a name weighs 0.2. */
  private static final double LIGHTEST = Tune.get("LIGHTEST", 0.12);

  /** Returns a query from its first word to its last, which leaves out any frame. */
  static Optional<QuerySpan> of(WeightedQuery query, Parameters params) {
    return of(query, 0, query.text().length(), params).trimmed();
  }

  Optional<QuerySpan> trimmed() {
    List<Concept> all = all();
    return all.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new QuerySpan(query, all.get(0).start(), all.get(all.size() - 1).end(), words, unknown));
  }

  /** Returns the words and the unknown words, in order. */
  List<Concept> all() {
    List<Concept> all = new ArrayList<>(words);
    all.addAll(unknown);
    all.sort(Comparator.comparingInt(Concept::start));
    return all;
  }

  String typed() {
    return query.text().substring(start, end);
  }

  /** Returns the likeliest English of each word in turn; nothing if the query is English. */
  String reading() {
    return QueryLanguage.of(query.language()).isForeign()
        ? words.stream()
            .filter(word -> word.weight() >= Tune.get("READ", 0.25) || share(QuerySpan::isName) > 0)
            .map(word -> word.alternatives().get(0).text())
            .collect(Collectors.joining(" "))
        : "";
  }

  /** Returns the share of the letters of all its words that are in words of some kind. */
  double share(Predicate<Concept> kind) {
    double counted = 0;
    double total = Double.MIN_NORMAL;
    for (Concept word : all()) {
      total += word.end() - word.start();
      counted += kind.test(word) ? word.end() - word.start() : 0;
    }
    return counted / total;
  }

  /** Returns the share that has a translation which the collection has. */
  double translated(TermStatistics terms) {
    return share(word -> terms.coverage(word.alternatives()) > 0);
  }

  /** Returns whether a word is one that an encoder cannot tell from others of its kind. */
  static boolean isName(Concept word) {
    return word.role() != Role.TEXT
        || (!word.alternatives().isEmpty()
            && word.alternatives().get(0).origin() == Origin.TRANSLITERATION);
  }

  /** Returns whether the query is an id, has a quotation, or is a record's title as typed. */
  boolean isLiteral(Snapshot snapshot) {
    if (query.concepts().stream().anyMatch(c -> c.role() == Role.ID || c.role() == Role.PHRASE)) {
      return true;
    }
    var typed = snapshot.analyzer().english().words(query.text());
    return (typed.size() > 1 || (typed.size() == 1 && reading().isEmpty() && unknown.isEmpty()))
        && snapshot.has(Field.WHOLE_TITLE)
        && snapshot.documents(Usage.feature(Field.WHOLE_TITLE, typed)) > 0;
  }

  /** Returns whether the user has said what a word means, which the encoder cannot know. */
  boolean hasUserTranslation() {
    return words.stream()
        .flatMap(word -> word.alternatives().stream())
        .map(Alternative::origin)
        .anyMatch(Origin.USER::equals);
  }
}
