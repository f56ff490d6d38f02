package dev.clir.embed;

import dev.clir.core.InputException;
import dev.clir.core.Progress;
import dev.clir.core.ResourceStore;
import dev.clir.core.ResourceStore.Resource;
import dev.clir.embed.internal.model.InstalledModel;
import dev.clir.embed.internal.model.ModelFolder;
import java.io.IOException;
import java.nio.file.Path;

/** Installs a model for {@link SentenceEncoder}. Immutable. */
public final class EncoderInstaller {
  private final ResourceStore store;
  private final boolean quantized;

  private EncoderInstaller(ResourceStore store, boolean quantized) {
    this.store = store;
    this.quantized = quantized;
  }

  /** Returns an installer that keeps 32-bit weights, to tell a mistake from a rounding error. */
  EncoderInstaller inFloats() {
    return new EncoderInstaller(store, false);
  }

  /** Returns an installer. */
  public static EncoderInstaller into(ResourceStore store) {
    return new EncoderInstaller(store, true);
  }

  /**
   * Installs the model in a folder.
   *
   * @throws InputException if it is damaged or not supported
   */
  public Resource installFrom(Path folder) throws IOException {
    Path source = folder.toAbsolutePath().normalize();
    ModelFolder model = new ModelFolder(source, String.valueOf(source.getFileName()));
    return store.install(
        SentenceEncoder.RESOURCE,
        source.toString(),
        "local",
        "unknown",
        files -> InstalledModel.write(model, quantized, files, Progress.NONE));
  }
}
