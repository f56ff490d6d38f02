package dev.clir.embed;

import static dev.clir.embed.MockHub.COMMIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.Progress;
import dev.clir.core.ResourceStore;
import dev.clir.core.ResourceStore.Resource;
import dev.clir.embed.MockHub.Request;
import dev.clir.embed.fixtures.TinyModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HubInstallTest {
  private static final String NAME = "owner/tiny";

  @TempDir Path folder;
  private final Map<String, String> environment = new HashMap<>();
  private final List<String> reports = new ArrayList<>();
  private Path model;
  private MockHub hub;
  private ResourceStore store;
  private Resource previous;
  private String fingerprint;

  @BeforeEach
  void startHub() throws IOException {
    model = TinyModel.bert("ship", "dog").writeTo(folder.resolve("model"));
    hub = new MockHub(model);
    store = ResourceStore.at(folder.resolve("home"));
    environment.put("HF_ENDPOINT", hub.address() + "/");
    environment.put("HF_HOME", folder.resolve("hf").toString());
    previous = installer().installFrom(model);
    fingerprint = SentenceEncoder.open(previous.folder()).fingerprint();
  }

  @AfterEach
  void stopHub() {
    hub.close();
  }

  private EncoderInstaller installer() {
    Progress progress =
        new Progress() {
          @Override
          public void update(String task, long done, long total) {
            reports.add(task + " " + done + "/" + total);
          }

          @Override
          public void warn(String message) {
            reports.add(message);
          }
        };
    return EncoderInstaller.into(store).withEnvironment(environment).withProgress(progress);
  }

  private Resource assertInstalls(String name) throws IOException {
    Resource installed = installer().install(name);
    assertThat(installed.version()).isEqualTo(COMMIT);
    assertThat(SentenceEncoder.installed(store).orElseThrow().fingerprint()).isEqualTo(fingerprint);
    assertThat(store.root().resolve("meaning/downloads")).doesNotExist();
    return installed;
  }

  private AbstractThrowableAssert<?, ?> assertFails(String name) throws IOException {
    var failure = assertThatThrownBy(() -> installer().install(name));
    assertThat(store.find("meaning")).contains(previous);
    assertThat(previous.folder().resolve("graph.bin")).exists();
    return failure.isInstanceOf(InputException.class);
  }

  private Path partialWeights() {
    return store.root().resolve("meaning/downloads/" + COMMIT + "/model.safetensors");
  }

  private long weightBytes() throws IOException {
    return Files.size(model.resolve("model.safetensors"));
  }

  /** Lays the model out as the hub's client does, and returns its snapshot. */
  private Path fillCache() throws IOException {
    Path cache = folder.resolve("hf/hub/models--owner--tiny");
    Path snapshot = cache.resolve("snapshots/" + COMMIT);
    Files.writeString(Files.createDirectories(cache.resolve("refs")).resolve("main"), COMMIT);
    try (Stream<Path> files = Files.walk(model)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path blob = Files.createDirectories(cache.resolve("blobs")).resolve(MockHub.etag(file));
        Path link = snapshot.resolve(model.relativize(file));
        Files.createDirectories(link.getParent());
        Files.createSymbolicLink(link, Files.copy(file, blob));
      }
    }
    return snapshot;
  }

  @ParameterizedTest
  @ValueSource(strings = {NAME, NAME + "@refs/pr/1", NAME + "@" + COMMIT})
  void recordsTheCommitAndTakesEveryFileFromIt(String name) throws IOException {
    Resource installed = assertInstalls(name);

    assertThat(installed.licence()).isEqualTo("mit");
    assertThat(installed.source()).isEqualTo(hub.address() + "/" + NAME);
    assertThat(SentenceEncoder.open(installed.folder()).name()).isEqualTo(NAME);
    assertThat(hub.toHub.stream().skip(1).map(Request::path).filter(p -> p.contains("resolve")))
        .isNotEmpty()
        .allMatch(path -> path.contains(COMMIT));
    assertThat(reports).contains("Downloading model.safetensors 0/" + weightBytes());
  }

  @Test
  void theDefaultModelIsPinned() throws IOException {
    String commit = installer().install().version();

    assertThat(commit).hasSize(40).isNotEqualTo(COMMIT);
    assertThat(hub.toHub.get(0).path())
        .isEqualTo("/" + EncoderInstaller.DEFAULT_MODEL + "/resolve/" + commit + "/config.json");
  }

  @Test
  void theTokenGoesOnlyToTheHub() throws IOException {
    environment.put("HF_TOKEN", "hf_secret\n");
    assertInstalls(NAME);

    assertThat(hub.toHub).extracting(Request::authorization).containsOnly("Bearer hf_secret");
    assertThat(hub.toStorage).extracting(Request::authorization).containsOnlyNulls();
  }

  @Test
  void aBrokenConnectionIsOpenedAgainWhereItBroke() throws IOException {
    hub.bytesPerResponse = 50_000;
    assertInstalls(NAME);

    assertThat(hub.toStorage)
        .extracting(Request::range)
        .startsWith(null, "bytes=50000-", "bytes=100000-", "bytes=150000-", "bytes=200000-");
  }

  @Test
  void theNextInstallationResumesOneThatFailed() throws IOException {
    hub.lastByte = 70_000;
    assertFails(NAME).hasMessageContainingAll("model.safetensors", "download failed", "resumes");
    hub.status = 503;
    assertFails(NAME).hasMessageContaining("HTTP status 503");

    hub.status = 0;
    hub.lastByte = Integer.MAX_VALUE;
    hub.toStorage.clear();
    assertInstalls(NAME);
    assertThat(hub.toStorage).extracting(Request::range).containsExactly("bytes=70000-");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1000, 5_000_000})
  void wrongBytesFromAnEarlierTryAreReplaced(int length) throws IOException {
    Files.createDirectories(partialWeights().getParent());
    Files.write(partialWeights(), new byte[length]);

    assertInstalls(NAME);
  }

  @Test
  void aServerMayIgnoreRanges() throws IOException {
    Files.createDirectories(partialWeights().getParent());
    Files.write(partialWeights(), new byte[1000]);
    hub.ignoresRanges = true;

    assertInstalls(NAME);
    assertThat(hub.toStorage).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"model.safetensors", "tokenizer.json"})
  void aCorruptDownloadIsRejected(String file) throws IOException {
    hub.corrupts = file;

    assertFails(NAME).hasMessageContainingAll(file, "checksum");
    assertThat(partialWeights().resolveSibling(file)).doesNotExist();
  }

  @Test
  void anUnsupportedModelIsRejectedBeforeItsWeightsCome() throws IOException {
    Files.writeString(model.resolve("config.json"), "{\"model_type\": \"mpnet\"}");

    assertFails(NAME).hasMessageContainingAll(NAME + "/config.json", "'mpnet'");
    assertThat(hub.toStorage).isEmpty();
  }

  @Test
  void weightsThatCannotBeUsedAreNotKept() throws IOException {
    Files.write(model.resolve("model.safetensors"), new byte[] {-1});

    assertFails(NAME).hasMessageContaining("damaged");
    assertThat(partialWeights()).doesNotExist();
  }

  @Test
  void soundFilesInTheHubsCacheAreUsedAndLeftThere() throws IOException {
    Path snapshot = fillCache();
    Files.writeString(snapshot.resolve("tokenizer.json"), "damaged");

    assertInstalls(NAME);

    assertThat(hub.toStorage).isEmpty();
    assertThat(hub.toHub)
        .filteredOn(request -> request.method().equals("GET"))
        .allMatch(request -> request.path().endsWith("tokenizer.json"));
    assertThat(snapshot.resolve("model.safetensors")).hasSize(weightBytes());
  }

  @Test
  void offlineOnlyTheCacheIsRead() throws IOException {
    environment.put("HF_HUB_OFFLINE", "true");
    assertFails(NAME).hasMessageContainingAll(NAME, "HF_HUB_OFFLINE");

    Path snapshot = fillCache();
    previous = assertInstalls(NAME);
    assertThat(reports).noneMatch(report -> report.contains("modules.json;"));

    Files.delete(snapshot.resolve("modules.json"));
    Files.writeString(snapshot.resolve("model.safetensors"), "other bytes");
    assertFails(NAME).hasMessageContaining("is damaged; unset HF_HUB_OFFLINE");
    assertThat(reports).anyMatch(report -> report.contains("has no modules.json;"));
    assertThat(hub.toHub).isEmpty();
  }

  @Test
  void aSnapshotFolderHasItsModelsName() throws IOException {
    Resource installed = installer().installFrom(fillCache());

    assertThat(SentenceEncoder.open(installed.folder()).name()).isEqualTo(NAME);
    assertThat(hub.toHub).isEmpty();
  }

  @Test
  void requestsGoThroughTheProxyUnlessExempt() throws IOException {
    try (MockHub proxy = new MockHub(model)) {
      proxy.status = 502;
      environment.put("https_proxy", proxy.address());
      assertFails(NAME).hasMessageContainingAll("through the proxy", "502");
      assertThat(hub.toHub).isEmpty();

      environment.put("no_proxy", "127.0.0.1");
      assertInstalls(NAME);
      assertThat(proxy.toHub).hasSize(1);
    }
  }

  @ParameterizedTest
  @CsvSource({"401, HF_TOKEN", "404, check the name", "429, HTTP status 429"})
  void aRefusalNamesItsRemedy(int status, String remedy) throws IOException {
    hub.status = status;

    assertFails(NAME).hasMessageContainingAll(NAME, remedy);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a b", "a/b/c", "a/..", "a/b@", "a/b@../c", "https://host/a/b"})
  void aMalformedNameAsksNothingOfTheHub(String name) throws IOException {
    assertFails(name).hasMessageContaining("OWNER/NAME");
    assertThat(hub.toHub).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "HF_ENDPOINT, 127.0.0.1:1",
    "HF_ENDPOINT, http://me:secret@127.0.0.1",
    "HF_TOKEN, a secret",
    "https_proxy, socks5://me:secret@127.0.0.1:1"
  })
  void aMalformedVariableIsNamedButNotShown(String variable, String value) throws IOException {
    environment.put(variable, value);

    assertFails(NAME).hasMessageContaining(variable).hasMessageNotContaining("secret");
  }
}
