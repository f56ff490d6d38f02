package dev.clir.retrieval.internal.pipeline;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.dict.Dictionary;
import dev.clir.dict.Selection;
import dev.clir.retrieval.NameMatching;
import dev.clir.retrieval.Phrases;
import dev.clir.retrieval.TranslationMethod;
import dev.clir.retrieval.internal.index.Snapshot;
import dev.clir.retrieval.internal.index.Vocabulary;
import dev.clir.retrieval.internal.names.NameConcepts;
import dev.clir.retrieval.internal.names.NameReadings;
import dev.clir.retrieval.internal.pipeline.Reading.Kind;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.WeightedQuery;
import dev.clir.segment.Segmenter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Translates queries. Thread-safe. */
public final class Pipeline {
  /** The extra cost of a word none of whose translations is in the collection. */
  static final double ABSENT_COST = 1;

  /** The extra cost of a word that only one source knows. */
  static final double LONE_COST = 4;

  static final double RARITY = 0.3;

  private final Settings settings;
  private final Sources sources;
  private final MachineTranslations machine;

  public Pipeline(Settings settings, Sources sources) {
    this.settings = settings;
    this.sources = sources;
    this.machine = new MachineTranslations(settings.translator());
  }

  /** Has a machine translator, if one is used, translate queries together. Returns whether. */
  public boolean prepare(List<String> queries, Snapshot snapshot) {
    if (!settings.methods().contains(TranslationMethod.MT)) {
      return false;
    }
    queries.stream()
        .collect(Collectors.groupingBy(query -> language(query, snapshot)))
        .forEach(machine::translate);
    return true;
  }

  public WeightedQuery translate(String query, Snapshot snapshot) {
    return translate(query, language(query, snapshot), snapshot);
  }

  private Language language(String query, Snapshot snapshot) {
    Language fixed = settings.language();
    return fixed != null
        ? fixed
        : new LanguageDetector(sources, Vocabulary.of(snapshot)).detect(query);
  }

  /** Pools the methods' concepts. A word is untranslated only if it is so under all of them. */
  public WeightedQuery translate(String query, Language language, Snapshot snapshot) {
    List<WeightedQuery> pool =
        settings.methods().stream().map(m -> translate(query, language, m, snapshot)).toList();
    List<Concept> concepts = new ArrayList<>();
    List<String> untranslated = new ArrayList<>(pool.get(0).untranslated());
    for (WeightedQuery each : pool) {
      concepts.addAll(each.concepts());
      untranslated.retainAll(each.untranslated());
    }
    return WeightedQuery.of(query, language, concepts).withUntranslated(untranslated);
  }

  private WeightedQuery translate(
      String query, Language language, TranslationMethod method, Snapshot snapshot) {
    if (method == TranslationMethod.MT && language != Language.ENGLISH) {
      String english = machine.translate(language, List.of(query)).get(0);
      return MachineTranslations.attribute(
          translate(english, Language.ENGLISH, method, snapshot), query, language);
    }
    Dictionary dictionary =
        method == TranslationMethod.TABLE ? sources.table(language) : sources.dictionary(language);
    Analysis analysis = read(query, language, dictionary, snapshot);
    List<Span> spans = analysis.lattice().resolve();
    List<Concept> concepts =
        switch (method) {
          case WEIGHTED, MT -> NameConcepts.join(WeightedConcepts.of(spans, analysis), analysis);
          case TABLE -> SelectedConcepts.of(spans, Selection.WEIGHTED, analysis);
          default -> SelectedConcepts.of(spans, Selection.valueOf(method.name()), analysis);
        };
    concepts = NameConcepts.equalize(concepts, analysis);
    if (settings.fields()) {
      concepts = FieldProbe.assignRoles(concepts, analysis);
    }
    concepts = Framing.drop(concepts, analysis);
    if (settings.phrases() != Phrases.OFF) {
      concepts = PhraseExpansion.expand(concepts, analysis);
    }
    return WeightedQuery.of(query, language, concepts).withUntranslated(unknown(spans, analysis));
  }

  /** Fills a lattice with every reading of the query. */
  private Analysis read(String query, Language language, Dictionary dictionary, Snapshot snapshot) {
    QueryLanguage rules = QueryLanguage.of(language);
    FoldedText folded = FoldedText.of(query, language);
    Segmenter fixed = settings.segmenters().get(language);
    Analysis analysis =
        new Analysis(
            folded,
            language,
            (fixed == null ? rules.segmenter(dictionary) : fixed).segment(folded.text()),
            new Lattice(folded.text()),
            dictionary,
            sources,
            settings,
            snapshot,
            Vocabulary.of(snapshot));
    analysis.vocabulary().prefetch(analysis.tokens().stream().map(token -> token.text()).toList());
    Words.add(analysis, rules, fixed == null);
    if (fixed == null) {
      rules.addReadings(analysis);
    }
    chargeForAbsence(analysis);
    if (settings.names() != NameMatching.OFF) {
      Cognates.add(analysis);
      NameReadings.add(analysis);
    }
    return analysis;
  }

  /** Lets the collection speak: a reading that could match nothing in it is the less likely. */
  private static void chargeForAbsence(Analysis analysis) {
    List<String> english = new ArrayList<>();
    analysis
        .lattice()
        .readings()
        .forEach(r -> r.alternatives().forEach(a -> english.add(a.text())));
    analysis.vocabulary().prefetch(english);
    analysis
        .lattice()
        .replaceAll(r -> r.kind() == Kind.WORD ? r.withCost(r.cost() + doubt(r, analysis)) : r);
  }

  private static double doubt(Reading reading, Analysis analysis) {
    double frequency =
        analysis.dictionary().frequency(analysis.text().substring(reading.start(), reading.end()));
    return ABSENT_COST * (1 - analysis.support(reading.alternatives()))
        + (reading.isAttested() ? 0 : LONE_COST)
        - (frequency > 0 ? RARITY * Math.log(frequency / 30) : 0);
  }

  private static List<String> unknown(List<Span> spans, Analysis analysis) {
    List<String> words = new ArrayList<>();
    int start = 0;
    int end = -1;
    for (Span span : spans) {
      if (span.onBestPath() && span.best().kind() == Kind.UNKNOWN) {
        if (span.start() == end) {
          words.remove(words.size() - 1); // Unknown characters in a row are one unknown word.
        } else {
          start = span.start();
        }
        end = span.end();
        words.add(analysis.concept(start, end, List.of()).text());
      }
    }
    return words.stream().distinct().toList();
  }
}
