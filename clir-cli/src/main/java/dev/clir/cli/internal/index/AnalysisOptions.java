package dev.clir.cli.internal.index;

import dev.clir.core.InputException;
import dev.clir.retrieval.IndexOptions;
import dev.clir.retrieval.SearchIndex;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The options that are fixed when an index is created. */
final class AnalysisOptions {
  @Option(names = "--titles-only", description = "Index titles alone.")
  private boolean titlesOnly;

  @Option(names = "--no-stemming", description = "Index words as they are written.")
  private boolean noStemming;

  boolean given() {
    return titlesOnly || noStemming;
  }

  IndexOptions options() {
    return IndexOptions.standard().withTitlesOnly(titlesOnly).withStemming(!noStemming);
  }

  /**
   * Closes an index and throws, if options are given that it was not created with.
   *
   * @param placeKind what the message calls the index's place: "folder" or "name"
   */
  void checkMatches(SearchIndex index, IndexOptions actual, Path place, String placeKind)
      throws IOException {
    if (given() && !options().equals(actual)) {
      index.close();
      throw InputException.in(
          place.toString(),
          "the index was created with other options",
          "give --titles-only and --no-stemming to 'clir index', for a new " + placeKind);
    }
  }
}
