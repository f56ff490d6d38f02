package dev.clir.embed;

import dev.clir.core.InputException;
import dev.clir.core.Progress;
import dev.clir.core.ResourceStore;
import dev.clir.core.ResourceStore.Resource;
import dev.clir.core.support.Folders;
import dev.clir.core.support.http.WebClient;
import dev.clir.embed.internal.hub.CachedModel;
import dev.clir.embed.internal.hub.HubSettings;
import dev.clir.embed.internal.hub.ModelId;
import dev.clir.embed.internal.hub.RemoteModel;
import dev.clir.embed.internal.model.InstalledModel;
import dev.clir.embed.internal.model.ModelCard;
import dev.clir.embed.internal.model.ModelFiles;
import dev.clir.embed.internal.model.ModelFolder;
import dev.clir.embed.internal.onnx.NativeRuntime;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;

/**
 * Installs a model for {@link SentenceEncoder}, from the Hugging Face hub or from a folder. The
 * model is compiled to 8 bits and tried once, and only then replaces the store's previous one.
 * Immutable.
 *
 * <p>A download follows {@code HF_ENDPOINT}, {@code HF_HOME}, {@code HF_HUB_CACHE}, {@code
 * HF_HUB_OFFLINE}, {@code HF_TOKEN} and the proxy variables. One that is interrupted is resumed by
 * the next installation, and none is kept once a model is installed.
 */
public final class EncoderInstaller {
  /** The model that {@link #install()} installs, which knows about 50 languages. */
  public static final String DEFAULT_MODEL =
      "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2";

  /** The licence of {@link #DEFAULT_MODEL}, as the hub spells it. */
  public static final String DEFAULT_LICENCE = "apache-2.0";

  private static final String DEFAULT_COMMIT = "e8f8c211226b894fcb81acc59f3b34ba3efd5f42";

  private final ResourceStore store;
  private final Progress progress;
  private final Map<String, String> environment;
  private final boolean quantized;

  private EncoderInstaller(
      ResourceStore store, Progress progress, Map<String, String> environment, boolean quantized) {
    this.store = Objects.requireNonNull(store);
    this.progress = Objects.requireNonNull(progress);
    this.environment = environment;
    this.quantized = quantized;
  }

  /** Returns an installer that reports no progress. */
  public static EncoderInstaller into(ResourceStore store) {
    return new EncoderInstaller(store, Progress.NONE, System.getenv(), true);
  }

  /** Returns an installer that reports the bytes downloaded and the words compiled. */
  public EncoderInstaller withProgress(Progress listener) {
    return new EncoderInstaller(store, listener, environment, quantized);
  }

  EncoderInstaller withEnvironment(Map<String, String> variables) {
    return new EncoderInstaller(store, progress, Map.copyOf(variables), quantized);
  }

  /** Returns an installer that keeps 32-bit weights, to tell a mistake from a rounding error. */
  EncoderInstaller inFloats() {
    return new EncoderInstaller(store, progress, environment, false);
  }

  /**
   * Installs {@link #DEFAULT_MODEL} at a fixed commit. The download is 480 MB.
   *
   * @throws InputException if the download fails, or this platform cannot run a model
   */
  public Resource install() throws IOException {
    return install(DEFAULT_MODEL + "@" + DEFAULT_COMMIT);
  }

  /**
   * Installs a model from the hub. Its commit becomes the resource's version.
   *
   * @param model {@code OWNER/NAME}, and optionally {@code @} and a branch, tag or commit
   * @throws InputException if the download fails, or the model is damaged or not supported
   */
  public Resource install(String model) throws IOException {
    ModelId id = ModelId.parse(model);
    NativeRuntime.require();
    HubSettings settings = new HubSettings(environment);
    if (settings.offline()) {
      CachedModel cached = new CachedModel(id, settings, progress);
      return install(cached, id.name(), cached.commit(), () -> {});
    }
    RemoteModel remote =
        new RemoteModel(id, settings, WebClient.of(environment), downloads(), progress);
    return install(remote, id.name(), remote.commit(), remote::discardCompleted);
  }

  private Resource install(ModelFiles files, String name, String version, CleanUp ifRejected)
      throws IOException {
    return store.install(
        SentenceEncoder.RESOURCE,
        files.location(),
        version,
        ModelCard.licence(files),
        folder -> {
          // The store's lock is held here, so no other installation is using the downloads.
          try {
            InstalledModel.write(new ModelFolder(files, name), quantized, folder, progress);
          } catch (InputException e) {
            ifRejected.run();
            throw e;
          }
          deleteDownloads();
        });
  }

  /**
   * Installs the model that sentence-transformers saved in a folder, without the network. The
   * folder is not needed afterwards.
   *
   * @throws InputException if it is missing, damaged or not supported
   */
  public Resource installFrom(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw InputException.in(
          folder.toString(),
          "no such folder",
          "name the folder that holds the model's config.json");
    }
    NativeRuntime.require();
    Path source = folder.toAbsolutePath().normalize();
    return install(ModelFiles.in(source), ModelId.nameOf(source), "local", () -> {});
  }

  private Path downloads() {
    return store.root().resolve(SentenceEncoder.RESOURCE).resolve("downloads");
  }

  private void deleteDownloads() {
    try {
      Folders.delete(downloads());
    } catch (IOException e) {
      // Windows keeps a file for as long as it is mapped, which the garbage collector decides.
      progress.warn(downloads() + " could not be deleted, and is no longer needed");
    }
  }

  private interface CleanUp {
    void run() throws IOException;
  }
}
