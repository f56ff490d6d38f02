package dev.clir.retrieval.internal.meaning;

import dev.clir.core.Embedding;
import dev.clir.core.Progress;
import dev.clir.core.TextEncoder;
import dev.clir.retrieval.backend.EmbeddedText;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.backend.VectorWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.IOConsumer;

/**
 * One run that brings an index's vectors up to date with its records. It reads the records twice,
 * first to count what is missing, and so holds only the values' keys in memory.
 */
public final class VectorUpdate {
  /** An encoder shares the texts of a call between cores, so it needs many. */
  private static final int BATCH = 256;

  /** A run that is killed loses at most so many values, or some seconds of work. */
  private static final int CHECKPOINT = 4 * BATCH;

  private final Snapshot records;
  private final VectorWriter writer;
  private final TextEncoder encoder;
  private final Calibration calibration;
  private final Progress progress;
  private final List<String> batch = new ArrayList<>();
  private long done;
  private long total;

  public VectorUpdate(
      Snapshot records,
      VectorWriter writer,
      TextEncoder encoder,
      Calibration calibration,
      Progress progress) {
    this.records = records;
    this.writer = writer;
    this.encoder = encoder;
    this.calibration = calibration;
    this.progress = progress;
  }

  /** Embeds the missing values, removes those that no record has, and returns how many it added. */
  public long run() throws IOException {
    KeySet.Builder had = new KeySet.Builder();
    writer.forEachKey(had::add);
    KeySet.Builder needs = new KeySet.Builder();
    forEachValue(text -> needs.add(EmbeddedText.key(text)));
    KeySet stored = had.build();
    KeySet wanted = needs.build();
    KeySet missing = wanted.without(stored);
    total = missing.size();
    if (total > 0) {
      progress.update("Embedding", 0, total);
      forEachValue(
          text -> {
            if (missing.take(EmbeddedText.key(text))) {
              add(text);
            }
          });
      flush();
    }
    writer.remove(stored.without(wanted).toArray());
    writer.finish();
    return done;
  }

  private void forEachValue(IOConsumer<String> consumer) throws IOException {
    records.forEach(
        caption -> {
          for (String value : Values.of(caption, records.analyzer())) {
            consumer.accept(value);
          }
        });
  }

  private void add(String text) throws IOException {
    batch.add(text);
    if (batch.size() == BATCH) {
      flush();
      if (done % CHECKPOINT == 0) {
        writer.checkpoint();
      }
    }
  }

  private void flush() throws IOException {
    if (batch.isEmpty()) {
      return;
    }
    List<Embedding> embeddings = encoder.encode(List.copyOf(batch), TextEncoder.Purpose.DOCUMENT);
    List<EmbeddedText> values = new ArrayList<>();
    for (int i = 0; i < batch.size(); i++) {
      values.add(calibration.encoded(batch.get(i), embeddings.get(i)).toStored());
    }
    writer.add(values);
    done += batch.size();
    batch.clear();
    progress.update("Embedding", done, total);
  }
}
