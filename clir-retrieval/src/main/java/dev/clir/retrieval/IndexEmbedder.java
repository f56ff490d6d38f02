package dev.clir.retrieval;

import dev.clir.core.InputException;
import dev.clir.core.Progress;
import dev.clir.core.TextEncoder;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.backend.VectorHeader;
import dev.clir.retrieval.backend.VectorWriter;
import dev.clir.retrieval.internal.meaning.Calibration;
import dev.clir.retrieval.internal.meaning.VectorUpdate;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;

/**
 * Gives an index the vectors that search by meaning needs. Run it after the records have been
 * committed, and again whenever they change.
 *
 * <pre>{@code
 * IndexEmbedder.of(encoder).embed(index);
 * Searcher searcher = Searcher.builder(index).encoder(encoder).build();
 * }</pre>
 *
 * <p>Each distinct title, sentence, tag and place is embedded once, and keeps its vectors for as
 * long as any record has it. The index can be searched by words meanwhile. A run that fails or is
 * killed leaves the records as they were, and the next run goes on from where it stopped.
 *
 * <p>Not thread-safe.
 */
public final class IndexEmbedder {
  private final TextEncoder encoder;
  private Progress progress = Progress.NONE;
  private boolean replaceModel;

  private IndexEmbedder(TextEncoder encoder) {
    this.encoder = encoder;
  }

  /** Returns an embedder that uses a model. */
  public static IndexEmbedder of(TextEncoder encoder) {
    return new IndexEmbedder(Objects.requireNonNull(encoder));
  }

  /** Returns the name of an index's model; none unless it has vectors that can be searched. */
  public static Optional<String> model(SearchIndex index) throws IOException {
    try (Snapshot snapshot = index.snapshot()) {
      try {
        return Optional.of(snapshot.vectors().header().model());
      } catch (InputException e) {
        return Optional.empty();
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
    }
  }

  /** Sets who is told how many values have been embedded. */
  public IndexEmbedder progress(Progress progress) {
    this.progress = Objects.requireNonNull(progress);
    return this;
  }

  /** Sets whether the vectors of another model are discarded. By default they are an error. */
  public IndexEmbedder replaceModel(boolean replaceModel) {
    this.replaceModel = replaceModel;
    return this;
  }

  /**
   * Embeds the values of the latest commit that have no vectors yet, and {@linkplain
   * SearchIndex#refresh refreshes} the index.
   *
   * @return how many values were embedded
   * @throws InputException if the model cannot be run, the index has the vectors of another, or
   *     another writer is embedding it
   */
  public long embed(SearchIndex index) throws IOException {
    index.refresh();
    long embedded;
    try (Snapshot records = index.snapshot();
        VectorWriter writer = records.vectorWriter()) {
      embedded = new VectorUpdate(records, writer, encoder, calibration(writer), progress).run();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    index.refresh();
    return embedded;
  }

  private Calibration calibration(VectorWriter writer) throws IOException {
    Optional<VectorHeader> header = writer.header();
    if (header.isPresent() && header.get().fingerprint().equals(encoder.fingerprint())) {
      return Calibration.of(header.get());
    }
    if (header.isPresent() && !replaceModel) {
      throw header.get().otherModel(encoder.name());
    }
    // Calibrating runs the model, so one that does not work discards nothing.
    VectorHeader measured = Calibration.measure(encoder);
    writer.start(measured);
    return Calibration.of(measured);
  }
}
