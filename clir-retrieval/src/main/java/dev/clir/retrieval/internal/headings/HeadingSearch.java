package dev.clir.retrieval.internal.headings;

import com.google.common.collect.Lists;
import dev.clir.retrieval.backend.AnalyzedWord;
import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.backend.TermStatistics;
import dev.clir.retrieval.internal.lattice.CheapestPaths;
import dev.clir.retrieval.internal.lattice.Lattice;
import dev.clir.retrieval.internal.text.Alternatives;
import dev.clir.retrieval.internal.text.QuerySize;
import dev.clir.retrieval.internal.text.Respellings;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.internal.wordnet.WordNet;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.pipeline.Reading.Kind;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Origin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The work of {@link HeadingReadings} on one query. */
final class HeadingSearch {
  private static final int MAX_WORDS = 8;
  private static final int MAX_NAME_WORDS = 3;

  private final String text;
  private final Snapshot snapshot;
  private final TermStatistics terms;
  private final Parameters params;
  private final boolean isShort;
  private final List<Reading> earlier;
  private final List<Reading> likely;
  private final CheapestPaths paths;
  private final Map<Reading, List<Alternative>> senses = new HashMap<>();
  private final List<Reading> found = new ArrayList<>();

  HeadingSearch(QueryContext context, List<Reading> earlier, Parameters params) {
    this.text = context.text();
    this.snapshot = context.snapshot();
    this.terms = snapshot.terms();
    this.params = params;
    this.earlier = earlier;
    isShort = QuerySize.isShort(text, params);
    paths = new CheapestPaths(text, earlier, params.get(Parameter.UNREAD_CHARACTER_COST));
    double maxGap = params.get(isShort ? Parameter.MAX_HEADING_GAP : Parameter.LEADING_GAP);
    likely =
        earlier.stream()
            .filter(r -> r.kind() != Kind.DATE && (isShort || isName(r)))
            .filter(r -> paths.gap(r.start(), r.end(), r.cost()) < maxGap)
            .toList();
  }

  List<Reading> readings() {
    if (isShort) {
      readSenses();
    } else {
      readTitleAsTyped();
    }
    Wordings wordings =
        new Wordings(
            text,
            likely,
            this::wordsOfPhrases,
            isShort ? MAX_WORDS : MAX_NAME_WORDS,
            paths,
            params);
    List<Wording> all = new ArrayList<>();
    likely.stream()
        .filter(reading -> reading.kind() != Kind.FUNCTION)
        .mapToInt(Reading::start)
        .distinct()
        .forEach(start -> wordings.from(start).values().forEach(all::addAll));

    if (isShort && all.size() > params.get(Limit.PROBED_WORDINGS)) {
      all.sort(Comparator.comparingDouble(w -> paths.gap(w.start(), w.end(), w.cost())));
      all.subList(params.get(Limit.PROBED_WORDINGS), all.size()).clear();
    }
    Usage.prefetch(Lists.transform(all, Wording::text), snapshot);
    all.forEach(this::readHeading);
    if (isShort) {
      readCompounds(all);
    }
    return found;
  }

  private void readTitleAsTyped() {
    String stripped = text.strip();
    List<AnalyzedWord> words = terms.english().words(stripped);
    if (!words.isEmpty()
        && snapshot.has(Field.WHOLE_TITLE)
        && snapshot.documents(Usage.feature(Field.WHOLE_TITLE, words)) > 0) {
      int start = text.indexOf(stripped);
      List<Alternative> title = List.of(Alternative.of(asCatalogued(stripped), 1, Origin.HEADING));
      found.add(
          Reading.of(start, start + stripped.length(), Kind.PHRASE, Reading.WORD_COST, title));
    }
  }

  private boolean isName(Reading reading) {
    return Character.isUpperCase(text.charAt(reading.start()))
        ? reading.alternatives().stream().anyMatch(Alternatives::isName)
        : reading.kind() == Kind.NAME;
  }

  /** Returns a reading's likeliest translations, of those whose words the collection has. */
  private List<Alternative> senses(Reading reading) {
    return senses.computeIfAbsent(
        reading,
        unused ->
            withSynonyms(reading).stream()
                .filter(a -> a.weight() >= params.get(Parameter.MIN_SENSE_PROBABILITY))
                .sorted(Alternatives.BEST_FIRST)
                .filter(this::hasAllWords)
                .limit(params.get(Limit.HEADING_SENSES))
                .toList());
  }

  private List<Alternative> wordsOfPhrases(Reading reading) {
    return senses(reading).stream().filter(a -> !Usage.onlySharesStem(a, snapshot)).toList();
  }

  /** Adds the other spellings and synonyms that a cataloguer may have preferred. */
  private List<Alternative> withSynonyms(Reading reading) {
    List<Alternative> own =
        reading.alternatives().stream().filter(a -> a.origin() == Origin.USER).toList();
    if (!own.isEmpty()) {
      return own; // No heading outranks the user's glossary.
    }
    if (!isShort || reading.kind() != Kind.WORD) {
      return reading.alternatives();
    }
    List<Alternative> all = new ArrayList<>(reading.alternatives());
    for (Alternative sense : reading.alternatives()) {
      if (sense.weight() >= params.get(Parameter.MIN_SYNONYM_SEED)) {
        Respellings.of(sense.text(), terms)
            .forEach(
                other ->
                    all.add(
                        Alternative.of(other, sense.weight(), sense.origin(), sense.sources())));
        for (WordNet.Related related : WordNet.related(sense.text())) {
          if (related.relation() == WordNet.Relation.SYNONYM && related.weight() > 0) {
            double weight =
                params.get(Parameter.SYNONYM_FACTOR) * related.weight() * sense.weight();
            all.add(Alternative.of(related.text(), weight, Origin.ASSOCIATION));
          }
        }
      }
    }
    terms.prefetch(Lists.transform(all, Alternative::text));
    return all;
  }

  private boolean hasAllWords(Alternative alternative) {
    TermStatistics.Entry entry = terms.get(alternative.text());
    return entry.documents() > 0
        || (entry.length() > 1
            && entry.feature().terms().stream()
                .allMatch(term -> snapshot.documents(Feature.Phrase.term(Field.TEXT, term)) > 0));
  }

  /** A word alone pays the penalty that a phrase saves, so fewer are worth looking up. */
  private void readSenses() {
    double penalty = params.get(Parameter.WORD_PENALTY);
    CheapestPaths penalized =
        new CheapestPaths(
            text,
            earlier.stream().map(r -> Lattice.penalized(r, penalty)).toList(),
            params.get(Parameter.UNREAD_CHARACTER_COST) + penalty);
    List<Reading> words =
        likely.stream()
            .filter(r -> r.kind() == Kind.WORD || r.kind() == Kind.NAME)
            .filter(
                r ->
                    penalized.gap(r.start(), r.end(), r.cost() + penalty)
                        < params.get(Parameter.MAX_SENSE_GAP))
            .toList();
    Usage.prefetch(
        words.stream().flatMap(word -> senses(word).stream()).map(Alternative::text).toList(),
        snapshot);
    for (Reading word : words) {
      List<Alternative> headings = new ArrayList<>();
      for (Alternative sense : senses(word)) {
        Usage usage = Usage.of(sense.text(), Alternatives.mayBeName(sense), snapshot, params);
        double odds =
            (Usage.onlySharesStem(sense, snapshot) ? usage.asName() : usage)
                .odds(isWholeQuery(word.start(), word.end()), params);
        if (sense.origin() == Origin.TRANSLITERATION) {
          odds = Math.pow(odds, params.get(Parameter.SOUND_HEADING_EXPONENT));
        }
        if (odds > 0) {
          double weight = odds * Math.exp(-Wordings.senseCost(sense, params));
          String spelling =
              terms.frequency(sense.text()) > 0 ? sense.text() : asCatalogued(sense.text());
          headings.add(Alternative.of(spelling, weight, sense.origin(), sense.sources()));
        }
      }
      double total = headings.stream().mapToDouble(Alternative::weight).sum();
      if (total > 0) {
        headings.replaceAll(heading -> heading.withWeight(heading.weight() / total));
        found.add(word.withAlternatives(headings).withCost(word.cost() - Math.log(total)));
      }
    }
  }

  /** An article may be left over. */
  private boolean isWholeQuery(int start, int end) {
    return QuerySize.words(text.substring(0, start) + " " + text.substring(end)) <= 0.5;
  }

  private double odds(String english, Wording wording) {
    return Usage.of(english, wording.mayBeName(), snapshot, params)
        .odds(isWholeQuery(wording.start(), wording.end()), params);
  }

  private void readHeading(Wording wording) {
    double odds = odds(wording.text(), wording);
    if (odds > 0) {
      addPhrase(wording, asCatalogued(wording.text()), odds);
    }
  }

  /** English puts the head of a compound last, where Spanish has it first. */
  private void readCompounds(List<Wording> wordings) {
    Map<String, Wording> compounds = new LinkedHashMap<>();
    for (Wording wording : wordings) {
      if (wording.words().size() == 2
          && wording.text().chars().filter(c -> c == ' ').count() == 1) {
        String first = wording.words().get(0).text().toLowerCase(Locale.ROOT);
        String second = wording.words().get(1).text().toLowerCase(Locale.ROOT);
        compounds.putIfAbsent(first + second, wording);
        if (wording.words().get(0).origin() != Origin.QUERY) {
          compounds.putIfAbsent(second + first, wording);
        }
      }
    }
    terms.prefetch(compounds.keySet());
    compounds.forEach(
        (compound, wording) -> {
          if (terms.frequency(compound) > 0 && isSpelt(compound)) {
            addPhrase(wording, compound, odds(compound, wording));
          }
        });
  }

  /** A stem is not enough: "floor" and "red" make a word with the stem of "floor". */
  private boolean isSpelt(String word) {
    return Stream.of(word, word + "s", word + "ing")
        .flatMap(form -> Stream.of(form, EnglishAnalysis.capitalize(form)))
        .anyMatch(form -> snapshot.documents(Feature.Phrase.term(Field.WORDS, form)) > 0);
  }

  private void addPhrase(Wording wording, String english, double odds) {
    if (odds > 0) {
      double cost = wording.cost() - Math.log(odds) - params.get(Parameter.PHRASE_BONUS);
      if (likely.stream().anyMatch(word -> isHeadwordFor(wording, word))) {
        cost += params.get(Parameter.KNOWN_PHRASE_COST);
      }
      List<Alternative> heading = List.of(Alternative.of(english, 1, Origin.HEADING));
      found.add(Reading.of(wording.start(), wording.end(), Kind.PHRASE, cost, heading));
    }
  }

  private boolean isHeadwordFor(Wording wording, Reading word) {
    return word.start() == wording.start()
        && word.end() == wording.end()
        && senses(word).stream().anyMatch(sense -> !sense.sources().isEmpty());
  }

  /** Returns words in the order and spelling that a record has them in. */
  private String asCatalogued(String english) {
    return CataloguedForms.of(snapshot).get(english);
  }
}
