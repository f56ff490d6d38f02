package dev.clir.opensearch;

import com.fasterxml.jackson.databind.JsonNode;
import dev.clir.retrieval.IndexOptions;
import dev.clir.retrieval.SearchIndex;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.collection.Caption;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * An index of captions on a cluster, open for searching. Thread-safe.
 *
 * <p>A search sees the records as the cluster has them now. The statistics and names used to
 * translate queries are cached until a {@link #refresh} finds a change.
 *
 * <p>If a shard does not answer, a search returns the hits of the others with a {@linkplain
 * dev.clir.retrieval.SearchResult#warnings warning}, and a ranking of ids alone throws {@link
 * ClusterException}. Word associations and the vt-info ranker are refused with an {@link
 * dev.clir.core.InputException}.
 *
 * <p>An {@link dev.clir.retrieval.IndexEmbedder} keeps vectors in a second index, whose name ends
 * in {@code .vectors}. That needs the k-NN plugin. Only a search with an encoder reads it, and goes
 * on by words, with a warning, if it cannot.
 */
public final class OpenSearchIndex implements SearchIndex {
  /** How long statistics that lack a shard are cached before they are fetched again. */
  private static final Duration PARTIAL_TTL = Duration.ofSeconds(10);

  private record View(ClusterSnapshot snapshot, long size, long createdAt) {
    boolean isExpired() {
      return snapshot.isPartial() && System.nanoTime() - createdAt > PARTIAL_TTL.toNanos();
    }
  }

  private final Connection connection;
  private final String name;
  private volatile View view;

  private OpenSearchIndex(Connection connection, String name) throws IOException {
    this.connection = connection;
    this.name = name;
    IndexInfo index = IndexInfo.require(connection, name);
    view = view(index, size(index));
  }

  /**
   * Connects to an index that an {@link OpenSearchIndexWriter} wrote, or to an alias of one.
   * Records that an alias's filter hides are neither found nor counted.
   *
   * @throws dev.clir.core.InputException if there is no such index, or it is not clir's, or it is
   *     from a newer release
   * @throws ClusterException if the cluster cannot be reached or refuses the credentials
   */
  public static OpenSearchIndex open(OpenSearchCluster cluster, String name) throws IOException {
    IndexInfo.checkName(name);
    Connection connection = new Connection(cluster);
    try {
      return new OpenSearchIndex(connection, name);
    } catch (IOException | RuntimeException e) {
      connection.close();
      throw e;
    }
  }

  /** Returns the options that the index was created with. */
  public IndexOptions options() {
    return view.snapshot.index().options();
  }

  /** Returns the number of records as of the last refresh, in the shards that answered. */
  @Override
  public long size() {
    return view.size;
  }

  private long size(IndexInfo index) throws IOException {
    JsonNode answer = connection.send(Connection.request("GET", index.searchPath("_count"), null));
    return answer.path("count").asLong();
  }

  @Override
  public Optional<Caption> find(String id) throws IOException {
    return view.snapshot.fetch(List.of(id)).stream().findFirst();
  }

  /**
   * Drops the cached statistics if there has been a commit, or an alias has changed, or the vectors
   * have since a search used them.
   */
  @Override
  public synchronized boolean refresh() throws IOException {
    IndexInfo index = IndexInfo.require(connection, name);
    long size = size(index);
    boolean changed =
        !index.equals(view.snapshot.index())
            || size != view.size
            || view.snapshot.hasStaleVectors();
    if (changed || view.snapshot.isPartial()) {
      view = view(index, size);
    }
    return changed;
  }

  private View view(IndexInfo index, long size) throws IOException {
    return new View(new ClusterSnapshot(connection, index), size, System.nanoTime());
  }

  @Override
  public Snapshot snapshot() throws IOException {
    if (view.isExpired()) {
      synchronized (this) {
        if (view.isExpired()) {
          refresh();
        }
      }
    }
    return view.snapshot;
  }

  @Override
  public void close() throws IOException {
    connection.close();
  }
}
