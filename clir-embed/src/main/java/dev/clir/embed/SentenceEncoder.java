package dev.clir.embed;

import dev.clir.core.Embedding;
import dev.clir.core.InputException;
import dev.clir.core.ResourceStore;
import dev.clir.core.TextEncoder;
import dev.clir.embed.internal.model.InstalledModel;
import dev.clir.embed.internal.model.Network;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;

/**
 * A sentence-transformers model that an {@link EncoderInstaller} has installed, run on the CPU.
 * Opening one reads only its manifest; the first text loads the model and ONNX Runtime's native
 * libraries. It opens no connection. Thread-safe.
 *
 * <p>Each text goes through the network alone, since the scale of 8-bit activations would otherwise
 * depend on its batch. The texts of a call are shared between the calling thread and the common
 * fork-join pool, or the pool that the caller runs in.
 */
public final class SentenceEncoder implements TextEncoder, Closeable {
  /** The model's name in a {@link ResourceStore}. */
  public static final String RESOURCE = "meaning";

  private final InstalledModel model;

  /** Held for reading while native code runs, and for writing to free it. */
  private final ReadWriteLock use = new ReentrantReadWriteLock();

  private @Nullable Network network;
  private @Nullable InputException failure;
  private boolean closed;

  private SentenceEncoder(InstalledModel model) {
    this.model = model;
  }

  /**
   * Opens the {@linkplain ResourceStore.Resource#folder folder} of an installed model, or a copy.
   *
   * @throws InputException if its manifest is missing, damaged or from a newer release
   */
  public static SentenceEncoder open(Path folder) throws IOException {
    return new SentenceEncoder(InstalledModel.open(folder));
  }

  /**
   * Opens a store's model, if one is installed.
   *
   * @throws InputException if its manifest is damaged or from a newer release
   */
  public static Optional<SentenceEncoder> installed(ResourceStore store) throws IOException {
    Optional<ResourceStore.Resource> found = store.find(RESOURCE);
    return found.isEmpty() ? Optional.empty() : Optional.of(open(found.get().folder()));
  }

  @Override
  public String name() {
    return model.name();
  }

  @Override
  public String fingerprint() {
    return model.fingerprint();
  }

  @Override
  public int dimensions() {
    return model.dimensions();
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalStateException if the encoder is closed
   */
  @Override
  public List<Embedding> encode(List<String> texts, Purpose purpose) {
    return List.copyOf(texts).parallelStream().map(text -> embed(text, purpose)).toList();
  }

  private Embedding embed(String text, Purpose purpose) {
    use.readLock().lock();
    try {
      return network().embed(text, purpose);
    } finally {
      use.readLock().unlock();
    }
  }

  /** Loads the model once. A failure is kept, so that a server does not pay for it every query. */
  private synchronized Network network() {
    if (closed) {
      throw new IllegalStateException("the encoder is closed");
    } else if (failure != null) {
      throw failure.causedBy(failure);
    } else if (network == null) {
      try {
        network = model.load();
      } catch (InputException e) {
        failure = e;
        throw e;
      }
    }
    return network;
  }

  /** Frees the model's native memory, once the texts that are in the network are done. */
  @Override
  public void close() {
    use.writeLock().lock();
    try {
      closed = true;
      if (network != null) {
        network.close();
        network = null;
      }
    } finally {
      use.writeLock().unlock();
    }
  }
}
