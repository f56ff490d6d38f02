package dev.clir.cli.internal.index;

import dev.clir.cli.internal.CommandPart;
import dev.clir.cli.internal.PositiveInteger;
import dev.clir.core.TextSource;
import dev.clir.opensearch.OpenSearchIndex;
import dev.clir.opensearch.OpenSearchIndexWriter;
import dev.clir.retrieval.IndexUpdater;
import dev.clir.retrieval.collection.CollectionReader;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options and the report of {@code clir index} that are specific to an OpenSearch cluster. */
final class ClusterIndexing extends CommandPart {
  @Mixin private ClusterOptions cluster;

  @Option(
      names = "--shards",
      paramLabel = "N",
      converter = PositiveInteger.class,
      description = "The shards of a new index on a cluster (default: the cluster's).")
  private @Nullable Integer shards;

  @Option(
      names = "--replicas",
      paramLabel = "N",
      description = "The further copies of each shard (default: the cluster's).")
  private @Nullable Integer replicas;

  boolean given() {
    return cluster.given();
  }

  OpenSearchIndex open(String name) throws IOException {
    return OpenSearchIndex.open(cluster.cluster(), name);
  }

  IndexUpdater.Result update(
      String name,
      boolean upgrade,
      AnalysisOptions analysis,
      CollectionReader reader,
      List<TextSource> sources,
      List<String> deletions)
      throws IOException {
    if (replicas != null && replicas < 0) {
      throw usage("--replicas may not be negative");
    }
    if (upgrade) {
      open(name).close(); // It must exist.
    }
    OpenSearchIndexWriter.Builder builder =
        OpenSearchIndexWriter.builder(cluster.cluster(), name).progress(terminal);
    builder = analysis.given() ? builder.options(analysis.options()) : builder;
    builder = shards == null ? builder : builder.shards(shards);
    builder = replicas == null ? builder : builder.replicas(replicas);
    try (OpenSearchIndexWriter writer = builder.open()) {
      try {
        if (upgrade) {
          writer.upgrade();
        }
        return writer.update(reader, sources, deletions);
      } catch (IOException | RuntimeException e) {
        // Unlike a folder, a cluster keeps what a failed run has sent.
        if (writer.added() > 0) {
          terminal.warn(
              "the run failed, but " + writer.added() + " of its records stay in " + name);
        }
        throw e;
      } finally {
        writer.failures().forEach((id, why) -> terminal.warn("refused '" + id + "': " + why));
      }
    }
  }
}
