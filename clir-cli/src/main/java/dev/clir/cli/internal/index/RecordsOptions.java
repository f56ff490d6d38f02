package dev.clir.cli.internal.index;

import dev.clir.cli.internal.CommandPart;
import dev.clir.cli.internal.InputOptions;
import dev.clir.core.InputException;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.SearchIndex;
import dev.clir.retrieval.collection.CaptionSource;
import dev.clir.retrieval.collection.support.IndexingProgress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that select the records to search: an index, a collection or a cluster. */
public final class RecordsOptions extends CommandPart {
  @Option(names = "--index", paramLabel = "DIR", description = "An index made by 'clir index'.")
  private @Nullable Path index;

  @Option(
      names = "--collection",
      paramLabel = "FILE",
      description = "A collection, indexed in memory for this command. May be repeated.")
  private List<Path> collections = new ArrayList<>();

  @Mixin private CollectionOptions collection;
  @Mixin private AnalysisOptions analysis;
  @Mixin private ClusterOptions cluster;

  /** Returns whether the records are indexed for this command alone. */
  public boolean isInMemory() {
    return index == null;
  }

  public SearchIndex open(InputOptions input) throws IOException {
    if (cluster.given()) {
      return cluster.open(index, analysis);
    }
    if ((index == null) == collections.isEmpty()) {
      throw usage("give either --index DIR or --collection FILE");
    }
    if (index == null) {
      CaptionSource records = IndexingProgress.track(collection.read(collections, input), terminal);
      CaptionIndex inMemory = CaptionIndex.inMemory(records, analysis.options());
      terminal.closeBar();
      return inMemory;
    }
    CaptionIndex opened = CaptionIndex.open(index);
    if (analysis.given() && !analysis.options().equals(opened.options())) {
      opened.close();
      throw InputException.in(
          index.toString(),
          "the index was created with other options",
          "give --titles-only and --no-stemming to 'clir index', for a new folder");
    }
    return opened;
  }
}
