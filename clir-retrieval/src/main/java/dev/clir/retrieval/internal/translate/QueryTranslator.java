package dev.clir.retrieval.internal.translate;

import dev.clir.core.Language;
import dev.clir.ibm1.Translator;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.internal.headings.HeadingReadings;
import dev.clir.retrieval.internal.headings.Usage;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.lattice.Decoder;
import dev.clir.retrieval.internal.lattice.Span;
import dev.clir.retrieval.internal.text.QuerySize;
import dev.clir.retrieval.internal.translate.LanguageDetector.Guess;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.Pipeline;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.QueryStage;
import dev.clir.retrieval.pipeline.Reading.Kind;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Note;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Translates queries by running a pipeline's reading sources and query stages. Thread-safe. */
public final class QueryTranslator {
  /** Where a translation method's English comes from. */
  public enum Resource {
    DICTIONARIES,
    TABLES,
    MACHINE_TRANSLATION
  }

  /** A translation method. */
  public record Method(Resource resource, Decoder decoder) {}

  private final Pipeline pipeline;
  private final List<Method> methods;
  private final QueryAnalyzer analyzer;
  private final MachineTranslations machine;
  private final Parameters params;

  /** Without a translator, {@link Resource#MACHINE_TRANSLATION} uses Apertium. */
  public QueryTranslator(
      Pipeline pipeline,
      List<Method> methods,
      QueryAnalyzer analyzer,
      @Nullable Translator translator,
      Parameters params) {
    this.pipeline = pipeline;
    this.methods = methods;
    this.analyzer = analyzer;
    this.machine = new MachineTranslations(translator);
    this.params = params;
  }

  /** Pools the methods' concepts. A word is untranslated only if it is so under all of them. */
  WeightedQuery translate(String text, List<Guess> languages, Snapshot snapshot) {
    List<WeightedQuery> pool =
        methods.stream().map(method -> translate(text, languages, method, snapshot)).toList();
    List<Concept> concepts = new ArrayList<>();
    List<String> untranslated = new ArrayList<>(pool.get(0).untranslated());
    for (WeightedQuery each : pool) {
      concepts.addAll(each.concepts());
      untranslated.retainAll(each.untranslated());
    }
    return pool.get(0).withConcepts(concepts).withUntranslated(untranslated);
  }

  private WeightedQuery translate(
      String text, List<Guess> languages, Method method, Snapshot snapshot) {
    Language language = languages.get(0).language();
    if (method.resource == Resource.MACHINE_TRANSLATION && QueryLanguage.of(language).isForeign()) {
      String english = machine.translate(language, List.of(text)).get(0);
      return MachineTranslations.attribute(
          translate(english, List.of(new Guess(Language.ENGLISH, 0)), method, snapshot),
          text,
          language);
    }
    boolean isShort = QuerySize.isShort(text, params);
    // Any word that is a heading gains by it, which would otherwise favour splitting a query up.
    boolean headings =
        isShort
            && Usage.isRecorded(snapshot)
            && pipeline.readingSources().stream().anyMatch(HeadingReadings.class::isInstance);
    MixedReadings readings =
        new MixedReadings(
            pipeline.readingSources(), headings ? params.get(Parameter.WORD_PENALTY) : 0);
    boolean tablesOnly = method.resource == Resource.TABLES;
    for (Guess guess : languages) {
      QueryContext context = analyzer.forTranslation(text, guess.language(), tablesOnly, snapshot);
      readings.add(context, guess.cost());
      if (isShort && !context.hasFixedTokens()) {
        QueryLanguage.of(guess.language())
            .usualScript(text)
            .map(usual -> analyzer.forTranslation(usual, guess.language(), tablesOnly, snapshot))
            .ifPresent(
                usual ->
                    readings.addRespelt(
                        usual, guess.cost() + params.get(Parameter.OTHER_SCRIPT_COST)));
      }
    }
    List<Span> spans = readings.spans(params.get(Parameter.PHRASE_WORDS_WEIGHT));
    QueryContext context = readings.prevailing(spans);
    WeightedQuery query =
        WeightedQuery.of(
                context.folded().original(),
                context.language(),
                method.decoder.decode(spans, context))
            .withUntranslated(untranslated(spans, context))
            .withNotes(respellings(spans, context));
    return rewrite(query, pipeline.queryStages(), context);
  }

  /** Returns a note for each word on the best path that was not read as it was typed. */
  private static List<Note> respellings(List<Span> spans, QueryContext context) {
    List<Note> notes = new ArrayList<>();
    for (Span span : spans) {
      if (span.onBestPath()) {
        String typed = context.concept(span.start(), span.end(), List.of()).text();
        span.best()
            .spelling()
            .ifPresent(meant -> notes.add(Note.of(Note.Kind.SPELLING, typed, meant)));
      }
    }
    return notes;
  }

  /** Passes a query through stages, in order. */
  public static WeightedQuery rewrite(
      WeightedQuery query, List<QueryStage> stages, QueryContext context) {
    WeightedQuery rewritten = query;
    for (QueryStage stage : stages) {
      rewritten =
          Objects.requireNonNull(
              stage.rewrite(rewritten, context),
              () -> "the query stage '" + stage.name() + "' returned null");
    }
    return rewritten;
  }

  /** Returns the words on the best path that have no English. */
  private List<String> untranslated(List<Span> spans, QueryContext context) {
    List<String> words = new ArrayList<>();
    int start = 0;
    int end = -1;
    for (Span span : spans) {
      if (span.onBestPath()
          && (span.best().kind() == Kind.UNKNOWN || span.best().kind() == Kind.NAME)
          && span.alternatives(params).isEmpty()) {
        if (span.start() == end) {
          words.remove(words.size() - 1); // Unknown characters in a row are one unknown word.
        } else {
          start = span.start();
        }
        end = span.end();
        words.add(context.concept(start, end, List.of()).text());
      }
    }
    return words.stream().distinct().toList();
  }

  /** Has the machine translator, if one is used, translate queries in one batch per language. */
  public void prepare(List<String> queries, Function<String, Language> language) {
    if (methods.stream().anyMatch(method -> method.resource == Resource.MACHINE_TRANSLATION)) {
      queries.stream().collect(Collectors.groupingBy(language)).forEach(machine::translate);
    }
  }
}
