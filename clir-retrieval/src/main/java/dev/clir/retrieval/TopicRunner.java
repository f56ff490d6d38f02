package dev.clir.retrieval;

import dev.clir.core.InputException;
import dev.clir.core.Progress;
import dev.clir.retrieval.eval.Ranked;
import dev.clir.retrieval.eval.Topic;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/**
 * Searches for many topics on all cores, and gives the rankings in the topics' order. Immutable.
 */
public final class TopicRunner {
  /** How many rankings each thread may work ahead, which bounds the memory used. */
  private static final int AHEAD = 8;

  private static final int BATCH = 1000;

  /** Takes rankings, on the caller's thread. */
  @FunctionalInterface
  public interface Sink {
    /** Takes a topic's ranking, best first. */
    void accept(String topicId, List<Ranked> ranking) throws IOException;
  }

  private final Searcher searcher;
  private final int top;
  private final Filter filter;
  private final int threads;
  private final Progress progress;

  private TopicRunner(Searcher searcher, int top, Filter filter, int threads, Progress progress) {
    if (top < 1 || threads < 1) {
      throw new IllegalArgumentException("top and threads must be positive");
    }
    this.searcher = Objects.requireNonNull(searcher);
    this.top = top;
    this.filter = Objects.requireNonNull(filter);
    this.threads = threads;
    this.progress = Objects.requireNonNull(progress);
  }

  /** Returns a runner that gives the top 1,000 and uses every core. */
  public static TopicRunner of(Searcher searcher) {
    int cores = Runtime.getRuntime().availableProcessors();
    return new TopicRunner(searcher, 1000, Filter.none(), cores, Progress.NONE);
  }

  /** Returns this runner with another length of ranking. */
  public TopicRunner withTop(int top) {
    return new TopicRunner(searcher, top, filter, threads, progress);
  }

  /** Returns this runner with a filter on every topic. */
  public TopicRunner withFilter(Filter filter) {
    return new TopicRunner(searcher, top, filter, threads, progress);
  }

  /** Returns this runner with another number of threads. The rankings are the same. */
  public TopicRunner withThreads(int threads) {
    return new TopicRunner(searcher, top, filter, threads, progress);
  }

  /** Returns this runner, reporting progress and warnings. */
  public TopicRunner withProgress(Progress progress) {
    return new TopicRunner(searcher, top, filter, threads, progress);
  }

  /**
   * Runs the topics. One without text gets a warning and an empty ranking. If the searcher cannot
   * use its encoder, there is one warning, and the topics are ranked by their words.
   */
  public void run(List<Topic> topics, Sink sink) throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    Queue<Future<List<Ranked>>> pending = new ArrayDeque<>();
    Set<String> warnings = ConcurrentHashMap.newKeySet();
    Set<String> reported = new HashSet<>();
    try {
      for (int done = 0, started = 0; done < topics.size(); done++) {
        while (started < topics.size() && pending.size() < (long) AHEAD * threads) {
          if (started % BATCH == 0) {
            List<Topic> batch = topics.subList(started, Math.min(topics.size(), started + BATCH));
            searcher.prepare(batch.stream().map(Topic::text).toList());
          }
          Topic topic = topics.get(started++);
          pending.add(pool.submit(() -> rank(topic, warnings::add)));
        }
        Topic topic = topics.get(done);
        if (topic.text().isBlank()) {
          progress.warn("topic " + topic.id() + " has no text, and so no results");
        }
        sink.accept(topic.id(), await(pending.remove()));
        warnings.stream().filter(reported::add).forEach(progress::warn);
        progress.update("Searching", done + 1L, topics.size());
      }
    } finally {
      // An interrupt would close the index's files under any other reader.
      pending.forEach(ranking -> ranking.cancel(false));
      pool.shutdown();
    }
  }

  private List<Ranked> rank(Topic topic, Consumer<String> warnings) throws IOException {
    if (topic.text().length() > Searcher.MAX_QUERY_LENGTH) {
      throw InputException.in(
          "topic " + topic.id(),
          "has " + topic.text().length() + " characters",
          "use at most " + Searcher.MAX_QUERY_LENGTH);
    }
    return topic.text().isBlank()
        ? List.of()
        : searcher.rank(searcher.translate(topic.text()), filter, top, warnings);
  }

  private static <T> T await(Future<T> result) throws IOException {
    try {
      return result.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the run was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      } else if (e.getCause() instanceof Error cause) {
        throw cause;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }
}
