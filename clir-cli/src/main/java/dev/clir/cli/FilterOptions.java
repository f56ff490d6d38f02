package dev.clir.cli;

import dev.clir.retrieval.Filter;
import dev.clir.retrieval.query.DateRange;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that leave records out. */
final class FilterOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(names = "--author", paramLabel = "WORDS", description = "Only records by this author.")
  private String author = "";

  @Option(names = "--location", paramLabel = "WORDS", description = "Only records of this place.")
  private String location = "";

  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "Only records from this year (1908) or month (1908-04) on.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "DATE", description = "Only records up to then.")
  private @Nullable String to;

  Filter filter() {
    Filter filter = Filter.none().withAuthor(author).withLocation(location);
    try {
      return from == null && to == null ? filter : filter.withDates(DateRange.parse(from, to));
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), "--from, --to: " + e.getMessage(), e);
    }
  }
}
