package dev.clir.retrieval;

import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.eval.Ranked;
import dev.clir.retrieval.internal.meaning.Meaning;
import dev.clir.retrieval.internal.meaning.MeaningStage;
import dev.clir.retrieval.internal.rank.Exclusions;
import dev.clir.retrieval.internal.rank.Planner;
import dev.clir.retrieval.internal.translate.QueryAnalyzer;
import dev.clir.retrieval.internal.translate.QueryTranslator;
import dev.clir.retrieval.pipeline.Pipeline;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.QueryStage;
import dev.clir.retrieval.pipeline.Rescorer;
import dev.clir.retrieval.pipeline.Stage;
import dev.clir.retrieval.query.Note;
import dev.clir.retrieval.query.WeightedQuery;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The second half of a search: it expands a translated query, ranks the records and rescores the
 * best. If a stage cannot search by meaning, it starts again without any such stage, and warns.
 *
 * @param secondQuery makes another query, of which and the first each record gets the higher score
 */
record Retrieval(
    Pipeline pipeline,
    QueryAnalyzer analyzer,
    Planner.Options planning,
    @Nullable QueryStage secondQuery) {

  SearchResult search(WeightedQuery query, Filter filter, int skip, int top, Snapshot snapshot) {
    List<String> warnings = new ArrayList<>();
    SearchResult result =
        withFallback(
            retrieval -> {
              Ranking ranking = retrieval.ranking(query, filter, snapshot);
              SearchResult found =
                  new Rescoring(ranking, retrieval.rescorers(ranking)).search(skip, top);
              return retrieval.usesMeaning() ? withoutLanguageNote(found) : found;
            },
            snapshot,
            warnings::add);
    warnings.addAll(result.warnings());
    return new SearchResult(result.query(), result.hits(), warnings);
  }

  /**
   * Returns ids and scores alone. It fails if the index may have left out records.
   *
   * @param warnings is told what was amiss with search by meaning
   */
  List<Ranked> rank(
      WeightedQuery query, Filter filter, int top, Snapshot snapshot, Consumer<String> warnings) {
    return withFallback(r -> r.rank(r.ranking(query, filter, snapshot), top), snapshot, warnings);
  }

  private List<Ranked> rank(Ranking ranking, int top) {
    List<Rescorer> rescorers = rescorers(ranking);
    if (rescorers.isEmpty()) {
      return ranking.rank(top);
    }
    SearchResult result = new Rescoring(ranking, rescorers).search(0, top);
    if (!result.warnings().isEmpty()) {
      throw new UncheckedIOException(
          new IOException(result.warnings().get(0) + "; check the index's health, then try again"));
    }
    return result.hits().stream().map(hit -> new Ranked(hit.id(), hit.score())).toList();
  }

  private boolean usesMeaning() {
    return Stream.concat(pipeline.expansions().stream(), pipeline.rescorers().stream())
        .anyMatch(MeaningStage.class::isInstance);
  }

  /** That note's remedy is to search by meaning. */
  private static SearchResult withoutLanguageNote(SearchResult result) {
    List<Note> notes =
        result.query().notes().stream().filter(note -> note.kind() != Note.Kind.LANGUAGE).toList();
    return new SearchResult(result.query().withNotes(notes), result.hits(), result.warnings());
  }

  private <T> T withFallback(
      Function<Retrieval, T> work, Snapshot snapshot, Consumer<String> warnings) {
    if (!usesMeaning()) {
      return work.apply(this);
    }
    try {
      T result = work.apply(this);
      Meaning.shortfall(snapshot).ifPresent(warnings);
      return result;
    } catch (Meaning.Unavailable e) {
      warnings.accept(e.warning());
      Pipeline words =
          pipeline
              .withExpansions(byWords(pipeline.expansions()))
              .withRescorers(byWords(pipeline.rescorers()));
      return work.apply(new Retrieval(words, analyzer, planning, secondQuery));
    }
  }

  private static <T extends Stage> List<T> byWords(List<T> stages) {
    return stages.stream().filter(stage -> !(stage instanceof MeaningStage)).toList();
  }

  private List<Rescorer> rescorers(Ranking ranking) {
    return pipeline.rescorers().stream()
        .filter(rescorer -> rescorer.appliesTo(ranking.query(), ranking.context()))
        .toList();
  }

  /** Runs the expansions, and compiles the result. */
  private Ranking ranking(WeightedQuery query, Filter filter, Snapshot snapshot) {
    List<Feature> required = new ArrayList<>(filter.features(snapshot.analyzer().english()));
    required.addAll(Exclusions.features(query, snapshot.terms()));
    QueryContext context = analyzer.forSearch(query, required, snapshot);
    WeightedQuery expanded = QueryTranslator.rewrite(query, pipeline.expansions(), context);
    List<CompiledQuery> queries = new ArrayList<>(List.of(compile(expanded, snapshot)));
    if (secondQuery != null) {
      queries.add(compile(secondQuery.rewrite(expanded, context), snapshot));
    }
    return new Ranking(queries, context);
  }

  private CompiledQuery compile(WeightedQuery query, Snapshot snapshot) {
    return new CompiledQuery(
        query, Planner.clauses(query, planning, snapshot), snapshot.analyzer());
  }
}
