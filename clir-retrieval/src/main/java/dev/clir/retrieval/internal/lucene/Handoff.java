package dev.clir.retrieval.internal.lucene;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOUtils;

/**
 * Passes items, in order, to a consumer on a second thread, so that making them and consuming them
 * each have a core. The consumer's failure is thrown by a later {@link #add}, or by {@link #close}.
 */
public final class Handoff<T> implements Closeable {
  private static final int BATCH = 256;

  /** How many batches may wait. */
  private static final int AHEAD = 8;

  private final IOConsumer<T> consumer;
  private final ExecutorService thread = Executors.newSingleThreadExecutor();
  private final List<CompletableFuture<Void>> pending = new ArrayList<>();
  private CompletableFuture<Void> last = CompletableFuture.completedFuture(null);
  private List<T> batch = new ArrayList<>(BATCH);
  private boolean failed;

  public Handoff(IOConsumer<T> consumer) {
    this.consumer = consumer;
  }

  public void add(T item) throws IOException {
    batch.add(item);
    if (batch.size() == BATCH) {
      send();
      if (pending.size() > AHEAD) {
        await(pending.remove(0));
      }
    }
  }

  /** Each batch follows on from the last, so none is consumed after a failure. */
  private void send() {
    List<T> items = batch;
    batch = new ArrayList<>(BATCH);
    last = last.thenRunAsync(() -> consume(items), thread);
    pending.add(last);
  }

  private void consume(List<T> items) {
    try {
      for (T item : items) {
        consumer.accept(item);
      }
    } catch (IOException e) {
      throw new CompletionException(e);
    }
  }

  private void await(CompletableFuture<Void> consumed) throws IOException {
    try {
      consumed.join();
    } catch (CompletionException e) {
      failed = true;
      throw IOUtils.rethrowAlways(e.getCause());
    }
  }

  /** Returns once every item has been consumed. */
  @Override
  public void close() throws IOException {
    try {
      if (!failed) {
        send();
        await(last);
      }
    } finally {
      thread.shutdown();
    }
  }
}
