package dev.clir.opensearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.clir.core.InputException;
import dev.clir.opensearch.Server.Call;
import dev.clir.opensearch.Server.Reply;
import dev.clir.retrieval.backend.EmbeddedText;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.backend.VectorHeader;
import dev.clir.retrieval.backend.VectorIndex;
import dev.clir.retrieval.backend.VectorWriter;
import java.io.IOException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The requests for vectors, and what becomes of each answer, against a scripted cluster. */
class VectorsTest {
  private static final String COMPANION = "/photos.vectors";
  private static final VectorSchema SCHEMA =
      new VectorSchema(new VectorHeader("small", "f1", 2, "calibrated"), "0000abcd");
  private static final EmbeddedText EAST = value("east", 9, 0);
  private static final Reply DENIED = error(403, "security_exception", "no permissions for [get]");

  /** The reply for each path. Any other gets an empty object. */
  private final Map<String, Reply> replies = new ConcurrentHashMap<>();

  private Server server;
  private OpenSearchIndex index;

  @BeforeEach
  void open() throws IOException {
    replies.put("/photos", new Reply(200, Server.PHOTOS));
    replies.put(COMPANION, error(404, "index_not_found_exception", "no such index"));
    server = new Server(call -> replies.getOrDefault(path(call), new Reply(200, "{}")));
    index = OpenSearchIndex.open(server.address(), "photos");
  }

  @AfterEach
  void close() throws IOException {
    index.close();
    server.close();
  }

  private static String path(Call call) {
    return call.uri().replaceFirst("\\?.*", "");
  }

  private List<Call> companionCalls() {
    return server.calls.stream().filter(call -> call.uri().startsWith(COMPANION)).toList();
  }

  private static Reply error(int status, String type, String reason) {
    ObjectNode error = JsonNodes.object().put("type", type).put("reason", reason);
    return new Reply(status, JsonNodes.object("error", error).toString());
  }

  private static EmbeddedText value(String text, int x, int y) {
    return new EmbeddedText(text, new byte[] {(byte) x, (byte) y}, new byte[] {-1, 0, 7});
  }

  private void companionHas(ObjectNode mappings) {
    ObjectNode body = JsonNodes.object("photos.vectors", JsonNodes.object("mappings", mappings));
    replies.put(COMPANION, new Reply(200, body.toString()));
  }

  private void finishVectors() throws IOException {
    try (Connection connection = new Connection(server.address())) {
      Companion companion = new Companion(connection, IndexInfo.require(connection, "photos"), 0);
      companionHas(SCHEMA.mappings().setAll(companion.finished(SCHEMA, 3)));
    }
  }

  private void searchFinds(EmbeddedText... values) throws IOException {
    ObjectNode body = JsonNodes.object();
    ArrayNode hits = body.putObject("hits").putArray("hits");
    for (EmbeddedText value : values) {
      byte[] bytes = SCHEMA.document(value).path(SCHEMA.valueField()).binaryValue();
      ArrayNode field = hits.addObject().putObject("fields").putArray(SCHEMA.valueField());
      field.add(Base64.getEncoder().withoutPadding().encodeToString(bytes));
    }
    replies.put(COMPANION + "/_search", new Reply(200, body.toString()));
  }

  private VectorIndex vectors() throws IOException {
    return index.snapshot().vectors();
  }

  private static void assertRefused(ThrowingCallable work, String... parts) {
    assertThatThrownBy(work).isInstanceOf(InputException.class).hasMessageContainingAll(parts);
  }

  @Test
  void theClusterIsNotAskedForVectorsThatNobodyWants() throws IOException {
    finishVectors();

    assertThat(index.snapshot().search(List.of(), List.of(), 0, 5).records()).isEmpty();
    assertThat(index.refresh()).isFalse();
    assertThat(companionCalls()).isEmpty();
  }

  @Test
  void aRefreshFollowsTheVectorsFromMissingToFinished() throws IOException {
    assertRefused(this::vectors, "/photos: the index has no vectors");
    assertRefused(this::vectors, "/photos: the index has no vectors");
    assertThat(companionCalls()).hasSize(1);
    assertThat(index.refresh()).isFalse();

    companionHas(SCHEMA.mappings());
    assertThat(index.refresh()).isTrue();
    assertRefused(this::vectors, "not complete");

    finishVectors();
    assertThat(index.refresh()).isTrue();
    assertThat(vectors().header()).isEqualTo(SCHEMA.header());
    assertThat(vectors().size()).isEqualTo(3);
    assertThat(vectors().isCurrent()).isTrue();
    assertThat(index.refresh()).isFalse();

    Snapshot before = index.snapshot();
    finishVectors();
    assertThat(index.refresh()).isTrue();
    assertThat(index.snapshot()).isNotSameAs(before);
  }

  @Test
  void recordsThatChangedWithoutACommitOutdateTheVectors() throws IOException {
    finishVectors();
    replies.put("/photos/_count", new Reply(200, "{\"count\": 1}"));
    replies.put("/photos/_search", new Reply(200, "{\"hits\": {\"total\": {\"value\": 1}}}"));
    index.refresh();

    assertThat(vectors().isCurrent()).isFalse();
  }

  @Test
  void aRoleWithoutAccessDoesNotKeepAsking() throws IOException {
    replies.put(COMPANION, DENIED);

    assertRefused(this::vectors, "permission denied", "give the user a role");
    assertRefused(this::vectors, "permission denied", "give the user a role");
    assertThat(companionCalls()).hasSize(1);
    assertThat(index.refresh()).isFalse();
    assertThat(index.refresh()).isFalse();
    assertThat(companionCalls()).hasSize(2);
    assertRefused(index.snapshot()::vectorWriter, "permission denied");
  }

  @Test
  void aRefreshFindsVectorsThatCouldNotBeOpened() throws IOException {
    replies.put(COMPANION, error(503, "cluster_manager_not_discovered_exception", "none"));
    assertRefused(this::vectors, "503", "check its health");
    assertThat(index.refresh()).isFalse();

    finishVectors();
    assertThat(index.refresh()).isTrue();
    assertThat(vectors().size()).isEqualTo(3);
  }

  @Test
  void aMissingPluginIsNamed() throws IOException {
    replies.put("/photos/_search", error(400, "parsing_exception", "unknown query [knn]"));

    assertRefused(this::vectors, "no k-NN plugin", "install opensearch-knn");
    assertRefused(index.snapshot()::vectorWriter, "no k-NN plugin");
  }

  @Test
  void anotherIndexOfTheSameNameIsLeftAlone() throws IOException {
    companionHas(Schema.fields());

    assertRefused(this::vectors, "another index or alias has it");
    assertRefused(index.snapshot()::vectorWriter, "another index or alias has it");
  }

  @Test
  void vectorsOfANewerReleaseAreNeitherReadNorReplaced() throws IOException {
    ObjectNode mappings = SCHEMA.mappings();
    mappings.withObjectProperty("_meta").put("clir.vectors.format", VectorHeader.VERSION + 1);
    companionHas(mappings);

    assertRefused(this::vectors, "upgrade");
    assertRefused(index.snapshot()::vectorWriter, "upgrade");
  }

  @Test
  void neighboursAreRescoredAndComeBackWholeFromOneRequest() throws IOException {
    EmbeddedText odd = value("\"𨨏\"\n*", 5, -1);
    finishVectors();
    searchFinds(value("north", 0, 9), odd, value("orient", 3, 0), EAST);

    assertThat(vectors().nearest(EAST.vector(), 3))
        .map(EmbeddedText.Neighbour::value)
        .usingRecursiveFieldByFieldElementComparator()
        .containsExactly(EAST, value("orient", 3, 0), odd);
    assertThat(companionCalls())
        .map(VectorsTest::path)
        .containsExactly(COMPANION, COMPANION + "/_search");
  }

  @Test
  void textsAreLookedUpByKeyInPages() throws IOException {
    finishVectors();
    searchFinds(EAST);
    List<String> texts = IntStream.range(0, 2_001).mapToObj(i -> "secret " + i).toList();

    assertThat(vectors().find(List.of())).isEmpty();
    assertThat(vectors().find(texts)).containsOnlyKeys("east");
    assertThat(companionCalls()).hasSize(3).noneMatch(call -> call.body().contains("secret"));
  }

  @Test
  void aLostShardFailsALookUpAndSparesTheNext() throws IOException {
    finishVectors();
    String partial = "{\"_shards\": {\"total\": 2, \"successful\": 1}}";
    replies.put(COMPANION + "/_search", new Reply(200, partial));

    assertRefused(() -> vectors().nearest(EAST.vector(), 5), "1 of 2 shards", "health");
    assertRefused(() -> vectors().find(List.of("east")), "1 of 2 shards");
    assertThat(companionCalls()).hasSize(2);
  }

  @Test
  void theClusterIsAskedAgainAfterThePause() {
    CircuitBreaker breaker = new CircuitBreaker(Duration.ZERO);
    ClusterCall<String> failing =
        () -> {
          throw new ClusterException("it is down; start it");
        };

    assertThatThrownBy(() -> breaker.call(failing)).hasMessage("it is down; start it");
    assertThat(breaker.call(() -> "up")).isEqualTo("up");
  }

  @Test
  void vectorsAreNotFinishedIfTheClusterRefusedAny() throws IOException {
    companionHas(SCHEMA.mappings());
    String refusal = "{'items': [{'index': {'status': 400, 'error': 'too odd'}}]}";
    replies.put(COMPANION + "/_bulk", new Reply(200, refusal.replace('\'', '"')));

    try (VectorWriter writer = index.snapshot().vectorWriter()) {
      writer.add(List.of(EAST));
      assertRefused(writer::finish, "refused 1 values (too odd)");
    }
    assertThat(companionCalls()).noneMatch(call -> call.method().equals("PUT"));
  }

  @Test
  void aRoleThatMayNotWriteVectorsIsToldSo() throws IOException {
    companionHas(SCHEMA.mappings());
    replies.put(COMPANION + "/_bulk", DENIED);

    try (VectorWriter writer = index.snapshot().vectorWriter()) {
      writer.add(List.of(EAST));
      assertRefused(writer::checkpoint, "permission denied", "0 values are indexed");
    }
  }
}
