package dev.clir.opensearch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.clir.core.InputException;
import dev.clir.core.Progress;
import dev.clir.retrieval.backend.EmbeddedText;
import dev.clir.retrieval.backend.VectorHeader;
import dev.clir.retrieval.backend.VectorWriter;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A writer of a {@link Companion}. It takes no lock: writers of one model add the same documents,
 * and one whose vectors have been replaced fails. Whatever the cluster refuses is an {@link
 * InputException}, since the records can be searched without their vectors.
 */
final class ClusterVectorWriter implements VectorWriter {
  private final Companion companion;
  private final Connection connection;
  private final BulkQueue queue;
  private boolean exists;
  private @Nullable VectorSchema schema;
  private boolean changed;

  ClusterVectorWriter(Companion companion) throws IOException {
    this.companion = companion;
    connection = companion.connection();
    queue = new BulkQueue(connection, companion.name(), "values", this::attempts);
    run(this::open);
  }

  private void open() throws IOException {
    Optional<Companion.State> state = companion.state();
    exists = state.isPresent();
    schema = state.flatMap(companion::schema).orElse(null);
    if (!exists) {
      companion.requirePlugin();
    }
  }

  @Override
  public Optional<VectorHeader> header() {
    return Optional.ofNullable(schema).map(VectorSchema::header);
  }

  @Override
  public void start(VectorHeader header) throws IOException {
    VectorSchema fresh = VectorSchema.create(header);
    run(
        () -> {
          if (exists) {
            delete();
          }
          create(fresh);
        });
    exists = true;
    schema = fresh;
  }

  private void delete() throws IOException {
    try {
      send("DELETE", "", null);
    } catch (ClusterException e) {
      if (!e.isIndexNotFound()) {
        throw e;
      }
    }
  }

  private void create(VectorSchema fresh) throws IOException {
    try {
      send("PUT", "", companion.definition(fresh));
    } catch (ClusterException e) {
      if (!e.isAlreadyExists()) {
        throw e;
      }
      // A request that was retried finds the index that it made itself.
      if (companion.state().flatMap(companion::schema).filter(fresh::equals).isEmpty()) {
        throw InputException.in(
                companion.where(),
                "another writer is embedding the records",
                "wait for it to finish")
            .causedBy(e);
      }
    }
  }

  /** Refreshes first, to see what a run that was killed has left. */
  @Override
  public void forEachKey(LongConsumer consumer) throws IOException {
    ObjectNode ids = JsonNodes.object().put("size", Companion.MAX_HITS).put("_source", false);
    run(
        () -> {
          send("POST", "/_refresh", null);
          Scroll.forEachHit(
              connection, companion.name(), ids, hit -> consumer.accept(VectorSchema.key(hit)));
        });
  }

  @Override
  public void add(List<EmbeddedText> values) throws IOException {
    for (EmbeddedText value : values) {
      String id = VectorSchema.id(EmbeddedText.key(value.text()));
      run(() -> queue.index(id, schema().document(value)));
      changed = true;
    }
  }

  @Override
  public void remove(long[] keys) throws IOException {
    if (keys.length > 0) {
      checkpoint(); // Unlike an addition, a deletion would succeed in another generation.
    }
    for (long key : keys) {
      run(() -> queue.delete(VectorSchema.id(key)));
      changed = true;
    }
  }

  @Override
  public void checkpoint() throws IOException {
    run(this::flush);
  }

  /** Sends the queue, and returns the state of the index if it is still this writer's. */
  private Companion.State flush() throws IOException {
    queue.flush();
    Companion.State state =
        companion
            .state()
            .filter(now -> companion.schema(now).equals(Optional.of(schema())))
            .orElseThrow(companion::replaced);
    if (queue.failed() > 0) {
      String reason = queue.failures().values().iterator().next();
      throw InputException.in(
          companion.where(),
          "the cluster refused " + queue.failed() + " values (" + reason + ")",
          "check its log, then run 'clir index' again");
    }
    return state;
  }

  @Override
  public void finish() throws IOException {
    run(
        () -> {
          Companion.State state = flush();
          long size = count();
          if (changed || size != state.size() || !companion.isCurrent(state)) {
            send("PUT", "/_mapping", companion.finished(schema(), size));
          }
        });
  }

  /** Makes every value searchable, and counts them. */
  private long count() throws IOException {
    send("POST", "/_refresh", null);
    JsonNode answer = send("GET", "/_count", null);
    Optional<String> shortfall = connection.shortfall(answer);
    if (shortfall.isPresent()) {
      throw connection.incomplete(companion.name(), shortfall.get());
    }
    return answer.path("count").asLong();
  }

  private VectorSchema schema() {
    return Objects.requireNonNull(schema, "the writer has not been started");
  }

  private JsonNode send(String method, String api, @Nullable JsonNode body) throws IOException {
    return connection.send(companion.request(method, api, body), attempts());
  }

  private Attempts attempts() {
    return new Attempts(connection.writing(), Progress.NONE);
  }

  private interface Step {
    void run() throws IOException;
  }

  private void run(Step step) throws IOException {
    try {
      step.run();
    } catch (ClusterException e) {
      throw e.isIndexNotFound() ? companion.replaced().causedBy(e) : e.toInputException();
    }
  }

  /** Discards what has not been sent. The connection is the index's. */
  @Override
  public void close() {}
}
