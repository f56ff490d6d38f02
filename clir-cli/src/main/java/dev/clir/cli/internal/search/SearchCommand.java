package dev.clir.cli.internal.search;

import dev.clir.cli.internal.InputOptions;
import dev.clir.cli.internal.PositiveInteger;
import dev.clir.cli.internal.Subcommand;
import dev.clir.cli.internal.index.RecordsOptions;
import dev.clir.retrieval.Filter;
import dev.clir.retrieval.SearchIndex;
import dev.clir.retrieval.SearchResult;
import dev.clir.retrieval.Searcher;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "search",
    description = "Finds the records that best match a query.",
    footer = "  clir search --collection samples/scotland.csv --explain 洛蒙湖上的蒸汽船")
public final class SearchCommand extends Subcommand {
  @Mixin private RecordsOptions records;

  @Option(
      names = "--top",
      paramLabel = "N",
      converter = PositiveInteger.class,
      description = "How many hits to show (default: 10).")
  private int top = 10;

  @Option(names = "--explain", description = "Show the translations, and what each hit matched.")
  private boolean explain;

  @Option(names = "--format", paramLabel = "F", description = "text (default), json or tsv.")
  private ResultPrinter.Format format = ResultPrinter.Format.TEXT;

  @Mixin private PipelineOptions pipeline;
  @Mixin private FilterOptions filters;
  @Mixin private InputOptions input;

  @Parameters(paramLabel = "QUERY", description = "Plain text, never syntax.")
  private List<String> words = new ArrayList<>();

  @Override
  protected void run() throws IOException {
    Filter filter = filters.filter();
    if (words.isEmpty() && filter.equals(Filter.none())) {
      throw usage("give a QUERY, or a filter such as --author");
    }
    try (SearchIndex index = records.open(input);
        PipelineOptions options = pipeline) {
      Searcher searcher = options.searcher(index, records, input);
      SearchResult result =
          searcher.search(searcher.translate(String.join(" ", words)), filter, 0, top);
      new ResultPrinter(terminal, explain).print(result, format);
    }
  }
}
