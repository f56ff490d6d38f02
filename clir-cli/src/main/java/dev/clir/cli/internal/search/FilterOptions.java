package dev.clir.cli.internal.search;

import dev.clir.cli.internal.CommandPart;
import dev.clir.retrieval.Filter;
import dev.clir.retrieval.query.DateRange;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that filter records by author, location and date. */
public final class FilterOptions extends CommandPart {
  @Option(names = "--author", paramLabel = "WORDS", description = "Only records by this author.")
  private String author = "";

  @Option(names = "--location", paramLabel = "WORDS", description = "Only records of this place.")
  private String location = "";

  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "Only records from this date on: 1908, 1908-04, '44 BC', '19th century'.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "DATE", description = "Only records up to then.")
  private @Nullable String to;

  public Filter filter() {
    Filter filter = Filter.none().withAuthor(author).withLocation(location);
    try {
      return from == null && to == null ? filter : filter.withDates(DateRange.parse(from, to));
    } catch (IllegalArgumentException e) {
      throw usage("--from, --to: " + e.getMessage());
    }
  }
}
