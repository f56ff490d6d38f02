package dev.clir.cli.internal.index;

import dev.clir.retrieval.IndexOptions;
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
}
