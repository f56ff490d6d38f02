package dev.clir.cli.internal.search;

import dev.clir.cli.internal.InputOptions;
import dev.clir.cli.internal.JsonLine;
import dev.clir.cli.internal.PositiveInteger;
import dev.clir.cli.internal.Subcommand;
import dev.clir.cli.internal.index.RecordsOptions;
import dev.clir.core.support.Printable;
import dev.clir.retrieval.Filter;
import dev.clir.retrieval.SearchIndex;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.json.SuggestionJson;
import dev.clir.retrieval.query.WeightedQuery;
import dev.clir.retrieval.suggest.Strategy;
import dev.clir.retrieval.suggest.Suggester;
import dev.clir.retrieval.suggest.Suggestion;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "suggest",
    description = "Offers terms that would refine a search, in English and the query's language.",
    footer = "  clir suggest --collection samples/scotland.csv --tick boat 湖")
public final class SuggestCommand extends Subcommand {
  private enum Format {
    TEXT,
    TSV,
    JSON
  }

  @Mixin private RecordsOptions records;

  @Option(
      names = "--top",
      paramLabel = "N",
      converter = PositiveInteger.class,
      description = "How many terms to offer (default: 10).")
  private int top = 10;

  @Option(
      names = "--strategy",
      paramLabel = "S",
      converter = StrategyName.class,
      description = "concrete (default), coverage, or the MSU paper's 1, 2 or 3.")
  private Strategy strategy = Strategy.CONCRETE;

  @Option(names = "--lower-correlated", description = "Lower terms that go with the query's words.")
  private boolean lowerCorrelated;

  @Option(names = "--raise-synonyms", description = "Raise synonyms of the query's words.")
  private boolean raiseSynonyms;

  @Option(
      names = "--tick",
      paramLabel = "TERM",
      description = "Add an English term and its synonyms to the query. May be repeated.")
  private List<String> ticked = new ArrayList<>();

  @Option(
      names = "--decline",
      paramLabel = "TERM",
      split = ",",
      description = "Terms that were offered before and do not fit.")
  private List<String> declined = new ArrayList<>();

  @Option(names = "--format", paramLabel = "F", description = "text (default), json or tsv.")
  private Format format = Format.TEXT;

  @Mixin private PipelineOptions pipeline;
  @Mixin private FilterOptions filters;
  @Mixin private InputOptions input;

  @Parameters(arity = "1..*", paramLabel = "QUERY", description = "Plain text, never syntax.")
  private List<String> words;

  @Override
  protected void run() throws IOException {
    Filter filter = filters.filter();
    try (SearchIndex index = records.open(input);
        PipelineOptions options = pipeline) {
      Searcher searcher = options.searcher(index, records, input);
      Suggester suggester =
          Suggester.builder(searcher)
              .resources(terminal.store())
              .strategy(strategy)
              .lowerCorrelated(lowerCorrelated)
              .raiseSynonyms(raiseSynonyms)
              .build();
      WeightedQuery query = searcher.translate(String.join(" ", words));
      for (String term : ticked) {
        query = term.isBlank() ? query : suggester.tick(query, term);
      }
      print(query, suggester.suggest(query, filter, declined, top));
    }
  }

  private void print(WeightedQuery query, List<Suggestion> suggestions) throws IOException {
    if (format == Format.JSON) {
      terminal.println(
          JsonLine.of(
              json ->
                  SuggestionJson.writeFields(query, suggestions, Suggestion::translation, json)));
      return;
    }
    if (suggestions.isEmpty()) {
      terminal.note("No terms to offer: the query finds too few records to tell apart.");
    }
    for (Suggestion offered : suggestions) {
      String term = Printable.cell(offered.term());
      String translation = Printable.cell(offered.translation().orElse(""));
      terminal.println(
          format == Format.TSV
              ? String.format(Locale.ROOT, "%s\t%s\t%.4f", term, translation, offered.score())
              : String.format(Locale.ROOT, "%-16s %s", term, translation).strip());
    }
  }

  /** Reads a strategy by its number in the paper, or by its name. */
  static final class StrategyName implements ITypeConverter<Strategy> {
    @Override
    public Strategy convert(String name) {
      return switch (name.toLowerCase(Locale.ROOT)) {
        case "1" -> Strategy.BOTTOM_NOT_TOP;
        case "2" -> Strategy.BOTTOM;
        case "3" -> Strategy.TOP;
        case "coverage" -> Strategy.COVERAGE;
        case "concrete" -> Strategy.CONCRETE;
        default ->
            throw new TypeConversionException(
                "'" + name + "' is not a strategy; use concrete, coverage, 1, 2 or 3");
      };
    }
  }
}
