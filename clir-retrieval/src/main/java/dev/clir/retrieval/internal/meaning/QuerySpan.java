package dev.clir.retrieval.internal.meaning;

import dev.clir.retrieval.backend.AnalyzedWord;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.backend.TermStatistics;
import dev.clir.retrieval.internal.headings.Usage;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.text.Spans;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Concept.Role;
import dev.clir.retrieval.query.Origin;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A stretch of a translated query, and what the words made of it.
 *
 * @param words the heaviest concepts within it that do not overlap, in order
 * @param unknown its untranslated words, as concepts without alternatives
 */
record QuerySpan(
    WeightedQuery query, int start, int end, List<Concept> words, List<Concept> unknown) {
  /** A lighter concept is an unlikely word. One beside a name weighs only a little more. */
  private static final double MIN_WORD_WEIGHT = 0.12;

  /** In a sentence, a lighter concept than this is a preposition, and seldom the right one. */
  private static final double MIN_READ_WEIGHT = 0.25;

  private static final int SENTENCE_WORDS = 5;

  static QuerySpan of(WeightedQuery query, int start, int end) {
    List<Concept> words = Spans.heaviest(query.concepts(), start, end, MIN_WORD_WEIGHT);
    List<Concept> unknown = new ArrayList<>();
    for (String word : query.untranslated()) {
      for (int at = query.text().indexOf(word, start);
          at >= 0 && at + word.length() <= end && !word.isEmpty();
          at = query.text().indexOf(word, at + 1)) {
        Concept bare = Concept.of(word, at, at + word.length(), List.of());
        if (Stream.concat(words.stream(), unknown.stream())
            .noneMatch(w -> Spans.overlap(w, bare))) {
          unknown.add(bare);
          break;
        }
      }
    }
    return new QuerySpan(query, start, end, words, unknown);
  }

  static QuerySpan whole(WeightedQuery query) {
    return of(query, 0, query.text().length());
  }

  /** Returns a query from its first word to its last, which leaves out any frame. */
  static Optional<QuerySpan> trimmed(WeightedQuery query) {
    QuerySpan whole = whole(query);
    List<Concept> all = whole.all();
    return all.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new QuerySpan(
                query,
                all.get(0).start(),
                all.get(all.size() - 1).end(),
                whole.words,
                whole.unknown));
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

  /**
   * Returns the text to encode. A model takes the capital of a lone word for the mark of a name,
   * and a sentence keeps the function words at its ends.
   */
  String forEncoder(boolean keywords) {
    if (all().size() == 1) {
      return typed().toLowerCase(Locale.ROOT);
    }
    return keywords ? typed() : query.text().strip();
  }

  /** Returns the likeliest English of each word in turn; nothing if the query is English. */
  String reading() {
    return QueryLanguage.of(query.language()).isForeign()
        ? words.stream()
            .filter(word -> word.weight() >= MIN_READ_WEIGHT || words.size() < SENTENCE_WORDS)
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
    return share(word -> !isGuessed(word) && terms.coverage(word.alternatives()) > 0);
  }

  /** Returns whether a word is one that an encoder cannot tell from others of its kind. */
  static boolean isName(Concept word) {
    return (word.role() != Role.TEXT && !isGuessed(word)) || isFrom(Origin.TRANSLITERATION, word);
  }

  /** Returns whether a word is in no dictionary, and was matched by its spelling. */
  static boolean isGuessed(Concept word) {
    return isFrom(Origin.COGNATE, word);
  }

  private static boolean isFrom(Origin origin, Concept word) {
    return !word.alternatives().isEmpty() && word.alternatives().get(0).origin() == origin;
  }

  /** Returns all the concepts within this span, overlapping or not. */
  List<Concept> concepts() {
    return query.concepts().stream().filter(c -> Spans.isWithin(c, start, end)).toList();
  }

  /** Returns whether a concept's span is just this one. */
  boolean isSpannedBy(Concept concept) {
    return concept.start() == start && concept.end() == end;
  }

  /** Returns whether the query is an id, has a quotation, or is a record's title as typed. */
  boolean isLiteral(Snapshot snapshot) {
    if (query.concepts().stream().anyMatch(c -> c.role() == Role.ID || c.role() == Role.PHRASE)) {
      return true;
    }
    List<AnalyzedWord> typed = snapshot.analyzer().english().words(query.text());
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
