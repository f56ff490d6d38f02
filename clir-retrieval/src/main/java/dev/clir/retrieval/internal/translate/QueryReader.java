package dev.clir.retrieval.internal.translate;

import dev.clir.core.Language;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.backend.TermStatistics;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.text.Alternatives;
import dev.clir.retrieval.internal.text.QuerySize;
import dev.clir.retrieval.internal.translate.LanguageDetector.Guess;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.internal.wordnet.WordNet;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Note;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns what a person typed into a {@link WeightedQuery}: it finds the languages and the {@link
 * QuerySyntax}, and has each part translated. Thread-safe.
 */
public record QueryReader(
    LanguageDetector detector, QueryTranslator translator, Parameters params) {
  /** Reads a query in whichever languages it seems to be in. */
  public WeightedQuery read(String text, @Nullable Language preferred, Snapshot snapshot) {
    WeightedQuery query = read(text, detector.detect(text, preferred, snapshot.terms()), snapshot);
    if (query.language().isGeneric() || !QueryLanguage.of(query.language()).usesLatin()) {
      return query;
    }
    if (query.concepts().stream().noneMatch(concept -> concept.role() == Concept.Role.ID)
        && query.notes().stream().noneMatch(note -> note.kind() == Note.Kind.SPELLING)
        && detector.isUnknownLanguage(text, snapshot)) {
      query = query.withNotes(List.of(Note.of(Note.Kind.LANGUAGE, text.strip(), "")));
    }
    return withoutNonsense(query, snapshot.terms());
  }

  /** English is assumed for want of better, so a query that has no word of it is untranslated. */
  private static WeightedQuery withoutNonsense(WeightedQuery query, TermStatistics terms) {
    List<String> words = new ArrayList<>(query.untranslated());
    for (Concept concept : query.concepts()) {
      if (concept.role() != Concept.Role.TEXT
          || !concept.alternatives().equals(Alternatives.asTyped(concept.text()))
          || concept.text().chars().anyMatch(Character::isDigit)
          || terms.frequency(concept.text()) > 0
          || WordNet.contains(concept.text())) {
        return query;
      }
      words.add(concept.text());
    }
    return query.withConcepts(List.of()).withUntranslated(words.stream().distinct().toList());
  }

  /** Reads a query in some languages, of which the first is the likeliest. */
  public WeightedQuery read(String text, List<Guess> languages, Snapshot snapshot) {
    QuerySyntax syntax = QuerySyntax.parse(text, languages.get(0).language(), params);
    WeightedQuery wanted = translator.translate(syntax.wanted(), languages, snapshot);
    List<Concept> concepts = new ArrayList<>(wanted.concepts());
    List<Note> notes = new ArrayList<>(wanted.notes());
    notes.addAll(absent(wanted, snapshot.terms()));
    if (wanted.language().isGeneric() && isLargelyUntranslated(wanted)) {
      notes.add(Note.of(Note.Kind.LANGUAGE, text.strip(), ""));
    }
    for (QuerySyntax.Range range : syntax.phrases()) {
      quoted(text, range, wanted, snapshot.terms()).ifPresent(concepts::add);
    }
    List<Concept> exclusions = new ArrayList<>();
    List<String> untranslated = new ArrayList<>(wanted.untranslated());
    for (QuerySyntax.Range range : syntax.exclusions()) {
      String alone = " ".repeat(range.start()) + text.substring(range.start(), range.end());
      WeightedQuery part = translator.translate(alone, languages, snapshot);
      exclusions.addAll(excluded(text, range, part, snapshot.terms()));
      untranslated.addAll(part.untranslated());
    }
    // Tagged text is translated without its tags.
    return WeightedQuery.of(
            syntax.wanted().equals(text) ? wanted.text() : text, wanted.language(), concepts)
        .withUntranslated(untranslated)
        .withExclusions(exclusions)
        .withNotes(notes);
  }

  private static boolean isLargelyUntranslated(WeightedQuery query) {
    long understood = query.concepts().stream().map(Concept::start).distinct().count();
    return !query.untranslated().isEmpty() && query.untranslated().size() >= understood;
  }

  /** Names the words that were understood, but match nothing. */
  private List<Note> absent(WeightedQuery query, TermStatistics terms) {
    List<Note> notes = new ArrayList<>();
    if (QuerySize.isShort(query.text(), params)) {
      for (Concept word :
          JoinedConcepts.words(
              query.concepts(), new QuerySyntax.Range(0, query.text().length()), params)) {
        if (word.role() == Concept.Role.TEXT && terms.coverage(word.alternatives()) == 0) {
          notes.add(Note.of(Note.Kind.ABSENT, word.text(), word.alternatives().get(0).text()));
        }
      }
    }
    return notes;
  }

  /** Words that the collection has just as they are typed are not reordered or translated. */
  private Optional<Concept> quoted(
      String text, QuerySyntax.Range range, WeightedQuery query, TermStatistics terms) {
    String typed = text.substring(range.start(), range.end());
    TermStatistics.Entry entry = terms.get(typed);
    List<Alternative> phrases =
        entry.length() > 1 && entry.documents() > 0
            ? Alternatives.asTyped(typed)
            : JoinedConcepts.phrases(
                JoinedConcepts.words(query.concepts(), range, params), terms, params);
    return phrases.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Concept.of(typed, range.start(), range.end(), phrases).withRole(Concept.Role.PHRASE));
  }

  /** Several words are ruled out as one phrase if the collection has it, and otherwise each. */
  private List<Concept> excluded(
      String text, QuerySyntax.Range range, WeightedQuery part, TermStatistics terms) {
    List<Concept> words = JoinedConcepts.words(part.concepts(), range, params);
    List<Alternative> phrases = JoinedConcepts.phrases(words, terms, params);
    String typed = text.substring(range.start(), range.end());
    if (words.size() > 1 && !phrases.isEmpty()) {
      return List.of(Concept.of(typed, range.start(), range.end(), phrases));
    }
    return words.stream()
        .map(word -> word.withAlternatives(JoinedConcepts.likely(word, params)))
        .toList();
  }
}
