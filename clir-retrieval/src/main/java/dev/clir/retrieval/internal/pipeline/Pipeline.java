package dev.clir.retrieval.internal.pipeline;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.dict.Dictionary;
import dev.clir.dict.Selection;
import dev.clir.ner.Recognizer;
import dev.clir.ner.TaggedText;
import dev.clir.retrieval.NameMatching;
import dev.clir.retrieval.Phrases;
import dev.clir.retrieval.TranslationMethod;
import dev.clir.retrieval.backend.Snapshot;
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
    return pool.get(0).withConcepts(concepts).withUntranslated(untranslated);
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
      concepts = FullNames.add(FieldProbe.assignRoles(concepts, analysis), analysis);
    }
    concepts = Framing.drop(concepts, analysis);
    if (settings.phrases() != Phrases.OFF) {
      concepts = PhraseExpansion.expand(concepts, analysis);
    }
    return WeightedQuery.of(analysis.folded().original(), language, concepts)
        .withUntranslated(unknown(spans, analysis));
  }

  /** Fills a lattice with every reading of the query. */
  private Analysis read(String query, Language language, Dictionary dictionary, Snapshot snapshot) {
    QueryLanguage rules = QueryLanguage.of(language);
    Segmenter fixed = settings.segmenters().get(language);
    Recognizer recognizer = settings.recognizers().get(language);
    FoldedText folded = FoldedText.of(query, language);
    if (language == Language.CHINESE && query.contains("/") && TaggedText.isTagged(folded.text())) {
      TaggedText tagged = TaggedText.parse(folded.text(), language);
      fixed = unused -> tagged.tokens();
      recognizer = unused -> tagged.entities();
      folded = FoldedText.of(TaggedText.parse(query, language).text(), language);
      folded =
          folded.text().equals(tagged.text()) ? folded : FoldedText.of(tagged.text(), language);
    }
    Analysis analysis =
        new Analysis(
            folded,
            language,
            (fixed == null ? rules.segmenter(dictionary) : fixed).segment(folded.text()),
            (recognizer == null ? rules.recognizer() : recognizer).recognize(folded.text()),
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
    Costs.adjust(analysis);
    Quantities.add(analysis);
    if (settings.names() != NameMatching.OFF) {
      Cognates.add(analysis);
      NameReadings.add(analysis);
    }
    if (fixed != null) {
      Markup.keepCuts(analysis);
    }
    if (recognizer != null) {
      Markup.favourNames(analysis);
    }
    return analysis;
  }

  private static List<String> unknown(List<Span> spans, Analysis analysis) {
    List<String> words = new ArrayList<>();
    int start = 0;
    int end = -1;
    for (Span span : spans) {
      if (span.onBestPath()
          && (span.best().kind() == Kind.UNKNOWN || span.best().kind() == Kind.NAME)
          && span.alternatives().isEmpty()) {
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
