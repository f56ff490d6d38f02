package dev.clir.retrieval.internal.translate;

import dev.clir.core.Language;
import dev.clir.ibm1.Translator;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.lattice.Decoder;
import dev.clir.retrieval.internal.lattice.Lattice;
import dev.clir.retrieval.internal.lattice.Span;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.Pipeline;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.QueryStage;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.pipeline.Reading.Kind;
import dev.clir.retrieval.pipeline.ReadingSource;
import dev.clir.retrieval.query.Concept;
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
  public WeightedQuery translate(String text, Language language, Snapshot snapshot) {
    List<WeightedQuery> pool =
        methods.stream().map(method -> translate(text, language, method, snapshot)).toList();
    List<Concept> concepts = new ArrayList<>();
    List<String> untranslated = new ArrayList<>(pool.get(0).untranslated());
    for (WeightedQuery each : pool) {
      concepts.addAll(each.concepts());
      untranslated.retainAll(each.untranslated());
    }
    return pool.get(0).withConcepts(concepts).withUntranslated(untranslated);
  }

  private WeightedQuery translate(
      String text, Language language, Method method, Snapshot snapshot) {
    if (method.resource == Resource.MACHINE_TRANSLATION && QueryLanguage.of(language).isForeign()) {
      String english = machine.translate(language, List.of(text)).get(0);
      return MachineTranslations.attribute(
          translate(english, Language.ENGLISH, method, snapshot), text, language);
    }
    QueryContext context =
        analyzer.forTranslation(text, language, method.resource == Resource.TABLES, snapshot);
    List<Span> spans = new Lattice(context.text(), read(context)).spans();
    WeightedQuery query =
        WeightedQuery.of(
                context.folded().original(), language, method.decoder.decode(spans, context))
            .withUntranslated(untranslated(spans, context));
    return rewrite(query, pipeline.queryStages(), context);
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

  private List<Reading> read(QueryContext context) {
    List<Reading> readings = new ArrayList<>();
    for (ReadingSource source : pipeline.readingSources()) {
      for (Reading reading : source.read(context, List.copyOf(readings))) {
        if (reading.end() > context.text().length()) {
          throw new IllegalStateException(
              "the reading source '"
                  + source.name()
                  + "' read past the end of the query: "
                  + reading);
        }
        readings.add(reading);
      }
    }
    return readings;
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
