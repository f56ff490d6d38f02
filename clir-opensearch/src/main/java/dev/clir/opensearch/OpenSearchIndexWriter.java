package dev.clir.opensearch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.clir.core.InputException;
import dev.clir.core.Progress;
import dev.clir.core.TextSource;
import dev.clir.retrieval.IndexOptions;
import dev.clir.retrieval.IndexUpdater;
import dev.clir.retrieval.backend.AnalyzedCaption;
import dev.clir.retrieval.backend.IndexFormat;
import dev.clir.retrieval.backend.UpdateTarget;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CaptionSource;
import dev.clir.retrieval.collection.CollectionReader;
import java.io.Closeable;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Adds records to an index on a cluster, replacing those of the same id. A writer is for use by one
 * thread; an index may have several writers at once.
 *
 * <p>A cluster has no transactions. Changes are sent in batches, and those sent before a failure
 * stay; adding records is idempotent. Changes that the cluster rejects because it is overloaded or
 * has lost a node are retried for up to 100 seconds (or the cluster's timeout, if that is longer),
 * after which the current call throws {@link ClusterException}.
 */
public final class OpenSearchIndexWriter implements Closeable {
  /** The bits of a sequence number that count the records added within one millisecond. */
  private static final int SEQUENCE_BITS = 20;

  private final Connection connection;
  private final IndexInfo index;
  private final Backoff backoff;
  private final Progress progress;
  private final BulkQueue queue;

  /** Keeps writers that add records in the same millisecond from numbering them alike. */
  private final int offset = ThreadLocalRandom.current().nextInt(1 << (SEQUENCE_BITS - 1));

  private int format;
  private long order;

  private long unreadDates;
  private long reportedFailures;

  private OpenSearchIndexWriter(
      Connection connection, IndexInfo index, Backoff backoff, Progress progress) {
    this.connection = connection;
    this.index = index;
    this.format = index.format();
    this.backoff = backoff;
    this.progress = progress;
    this.queue =
        new BulkQueue(
            connection, index.concreteName(), "records", () -> new Attempts(backoff, progress));
  }

  /**
   * Starts a writer for an index, which need not exist yet.
   *
   * @throws InputException unless the name is of lower-case letters, digits, '.', '_' and '-'
   */
  public static Builder builder(OpenSearchCluster cluster, String name) {
    return new Builder(Objects.requireNonNull(cluster), IndexInfo.checkName(name));
  }

  /** Adds a record, in place of any with the same id. */
  public void add(Caption caption) throws IOException {
    AnalyzedCaption analyzed = index.analyzer().analyze(caption);
    unreadDates += analyzed.hasUnreadDate() ? 1 : 0;
    // Following the clock puts the records of all writers in the order in which they were added.
    order = Math.max(order + 1, (System.currentTimeMillis() << SEQUENCE_BITS) + offset);
    queue.index(caption.id(), Schema.document(analyzed, order));
  }

  /** Adds every record of a source. */
  public void addAll(CaptionSource captions) throws IOException {
    captions.forEach(this::add);
  }

  /** Removes the record with an id, if there is one. */
  public void delete(String id) throws IOException {
    if (!id.isBlank()) {
      queue.delete(id);
    }
  }

  /**
   * Sends the remaining changes, and returns once they are all durable and visible.
   *
   * @throws ClusterException if the cluster has refused any change since the last commit; the
   *     others are committed, and {@link #failures} lists those that are not
   */
  public void commit() throws IOException {
    queue.flush();
    Attempts attempts = new Attempts(backoff, progress);
    refresh(attempts);
    ObjectNode metadata = Schema.metadata(index.options(), format);
    connection.send(Connection.request("PUT", index.concretePath("_mapping"), metadata), attempts);
    long failed = queue.failed() - reportedFailures;
    reportedFailures = queue.failed();
    if (failed > 0) {
      throw new ClusterException(
          connection.where(index.name())
              + (": the cluster took " + added() + " records and refused " + failed)
              + "; mend those and index them again");
    }
  }

  /**
   * Rewrites every record of an index of an older format, and commits; a current index is left as
   * it is. Searches and other writers may go on meanwhile. Until it has finished, the index is
   * searched in its old format, and after a failure it can be run again.
   *
   * @throws ClusterException as {@link #commit} does
   */
  public void upgrade() throws IOException {
    if (format < IndexFormat.VERSION) {
      commit();
      new Scroll(connection, index)
          .forEachHit(
              index.concreteName(),
              hit -> {
                Caption caption = Schema.caption(hit);
                long kept = hit.path("_source").path(Schema.ORDER).asLong();
                queue.rewrite(
                    caption.id(), hit, Schema.document(index.analyzer().analyze(caption), kept));
              });
      commit(); // This throws if a record was refused.
      format = IndexFormat.VERSION;
      commit();
    }
  }

  /**
   * Deletes some ids, adds every record of a source, and commits.
   *
   * @throws ClusterException as {@link #commit} does
   */
  public void update(CaptionSource captions, List<String> deletions) throws IOException {
    for (String id : deletions) {
      delete(id);
    }
    addAll(captions);
    commit();
  }

  /**
   * Updates the index from collection files and folders of pictures, as {@link IndexUpdater} does
   * an embedded one, and commits. If a source is a folder, every record of the index is read first,
   * and those of pictures that are no longer in the folder are removed.
   *
   * @throws InputException if a source is malformed
   * @throws ClusterException as {@link #commit} does
   */
  public IndexUpdater.Result update(
      CollectionReader reader, List<TextSource> sources, List<String> deletions)
      throws IOException {
    long addedBefore = added();
    long unreadBefore = unreadDates;
    List<String> removed = new Target().update(reader, sources, deletions, progress);
    commit();
    return new IndexUpdater.Result(added() - addedBefore, unreadDates - unreadBefore, removed);
  }

  private final class Target implements UpdateTarget {
    /** Refreshes first, to see what a run that failed has left. */
    @Override
    public void readExisting(CaptionSource.Sink sink) throws IOException {
      refresh(new Attempts(backoff, progress));
      new Scroll(connection, index).forEach(sink);
    }

    @Override
    public void addAll(CaptionSource records) throws IOException {
      OpenSearchIndexWriter.this.addAll(records);
    }

    @Override
    public void delete(String id) throws IOException {
      OpenSearchIndexWriter.this.delete(id);
    }
  }

  private void refresh(Attempts attempts) throws IOException {
    connection.send(Connection.request("POST", index.concretePath("_refresh"), null), attempts);
  }

  /** Returns the number of this writer's records that the cluster has acknowledged so far. */
  public long added() {
    return queue.acknowledged();
  }

  /** Returns how many records had a date that could not be read. It stays searchable as text. */
  public long unreadDates() {
    return unreadDates;
  }

  /**
   * Returns the cluster's reason for each id that it has rejected permanently, up to 1,000 of them.
   */
  public Map<String, String> failures() {
    return Collections.unmodifiableMap(new LinkedHashMap<>(queue.failures()));
  }

  /** Discards the changes that have not been sent. */
  @Override
  public void close() throws IOException {
    connection.close();
  }

  /**
   * The settings of a new index. An existing index must match any that are set. Not thread-safe.
   */
  public static final class Builder {
    private final OpenSearchCluster cluster;
    private final String name;
    private final ObjectNode settings = JsonNodes.object();
    private @Nullable IndexOptions options;
    private Progress progress = Progress.NONE;
    private Backoff backoff;

    private Builder(OpenSearchCluster cluster, String name) {
      this.cluster = cluster;
      this.name = name;
      this.backoff = Backoff.writing(cluster.timeout());
    }

    /** Sets what is searchable; by default {@link IndexOptions#standard}. */
    public Builder options(IndexOptions options) {
      this.options = Objects.requireNonNull(options);
      return this;
    }

    /**
     * Sets the number of shards; by default the cluster chooses.
     *
     * @throws IllegalArgumentException unless it is positive
     */
    public Builder shards(int shards) {
      if (shards < 1) {
        throw new IllegalArgumentException("an index has at least one shard");
      }
      settings.put("number_of_shards", shards);
      return this;
    }

    /**
     * Sets the number of replicas of each shard; by default the cluster chooses.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public Builder replicas(int replicas) {
      if (replicas < 0) {
        throw new IllegalArgumentException("the number of replicas may not be negative");
      }
      settings.put("number_of_replicas", replicas);
      return this;
    }

    /**
     * Sets the listener for the number of records read from sources. It is also warned while the
     * cluster holds changes up.
     */
    public Builder progress(Progress progress) {
      this.progress = Objects.requireNonNull(progress);
      return this;
    }

    Builder backoff(Backoff backoff) {
      this.backoff = backoff;
      return this;
    }

    /**
     * Connects, and creates the index if there is none.
     *
     * @throws InputException if the index is not clir's or has other settings
     * @throws ClusterException if the cluster cannot be reached or refuses the credentials
     */
    public OpenSearchIndexWriter open() throws IOException {
      Connection connection = new Connection(cluster);
      try {
        IndexInfo index = IndexInfo.find(connection, name).orElse(null);
        index = index == null ? create(connection) : index;
        check(index, connection.where(name));
        if (!index.mapsAllFields()) {
          connection.send(
              Connection.request("PUT", index.concretePath("_mapping"), Schema.fields()));
        }
        return new OpenSearchIndexWriter(connection, index, backoff, progress);
      } catch (IOException | RuntimeException e) {
        connection.close();
        throw e;
      }
    }

    private IndexInfo create(Connection connection) throws IOException {
      ObjectNode definition =
          Schema.definition(Objects.requireNonNullElse(options, IndexOptions.standard()), settings);
      try {
        connection.send(Connection.request("PUT", "/" + name, definition));
      } catch (ClusterException e) {
        if (!e.isAlreadyExists()) { // Another writer was first.
          throw e;
        }
      }
      return IndexInfo.require(connection, name);
    }

    private void check(IndexInfo index, String where) {
      // The cluster applies no filter to a write, which could replace or delete a hidden record.
      if (index.isRestricted() || !index.alias().path("is_write_index").asBoolean(true)) {
        progress.warn(
            where
                + ": the alias is read-only or shows only part of its index, but changes go to '"
                + index.concreteName()
                + "' itself, and may replace or delete hidden records");
      }
      if ((options != null && !options.equals(index.options()))
          || settings.path("number_of_shards").asInt(index.shards()) != index.shards()
          || settings.path("number_of_replicas").asInt(index.replicas()) != index.replicas()) {
        String actual =
            index.options() + ", shards: " + index.shards() + ", replicas: " + index.replicas();
        throw InputException.in(
            where,
            "the index has other settings (" + actual + ")",
            "leave them out, or index under a new name");
      }
    }
  }
}
