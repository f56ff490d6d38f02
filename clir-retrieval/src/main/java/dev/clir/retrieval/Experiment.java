package dev.clir.retrieval;

import dev.clir.core.Progress;
import dev.clir.retrieval.eval.Comparison;
import dev.clir.retrieval.eval.Evaluation;
import dev.clir.retrieval.eval.Measure;
import dev.clir.retrieval.eval.Qrels;
import dev.clir.retrieval.eval.Ranked;
import dev.clir.retrieval.eval.Run;
import dev.clir.retrieval.eval.Topic;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Compares searchers on a test collection, as {@code clir experiment} does. Each is run and scored
 * when it is given, so its resources can be closed before the next is built. Not thread-safe.
 *
 * <pre>{@code
 * Experiment.of(List.of(Measure.MAP))
 *     .run("default", Searcher.builder(index).build(), topics, qrels)
 *     .run("feedback", Searcher.builder(index).feedback(true).build(), topics, qrels)
 *     .compare()
 *     .writeTsv(System.out);
 * }</pre>
 */
public final class Experiment {
  private final Comparison.Builder runs;
  private int top = 1000;
  private Progress progress = Progress.NONE;

  private Experiment(List<Measure> measures) {
    this.runs = Comparison.builder(measures);
  }

  /**
   * Starts an experiment. The significance test uses the first measure.
   *
   * @throws IllegalArgumentException if there are no measures
   */
  public static Experiment of(List<Measure> measures) {
    return new Experiment(measures);
  }

  /**
   * Sets the number of hits for each topic in the runs that follow; 1,000 by default.
   *
   * @throws IllegalArgumentException unless it is positive
   */
  public Experiment top(int top) {
    if (top < 1) {
      throw new IllegalArgumentException("top must be positive");
    }
    this.top = top;
    return this;
  }

  /** Sets the listener for progress, and for warnings of unanswered or unjudged topics. */
  public Experiment progress(Progress progress) {
    this.progress = Objects.requireNonNull(progress);
    return this;
  }

  /** Names the run that the others are tested against. By default it is the first. */
  public Experiment baseline(String name) {
    runs.baseline(name);
    return this;
  }

  /**
   * Searches for every topic, and scores the run.
   *
   * @throws IllegalArgumentException if the name is taken, or earlier runs had other judged topics
   */
  public Experiment run(String name, Searcher searcher, List<Topic> topics, Qrels qrels)
      throws IOException {
    runs.add(name, evaluate(name, searcher, topics, qrels));
    return this;
  }

  /** Makes the English run, of which every other result is also given as a percentage. */
  public Experiment runMonolingual(Searcher searcher, List<Topic> topics, Qrels qrels)
      throws IOException {
    runs.monolingual(evaluate("monolingual", searcher, topics, qrels));
    return this;
  }

  /**
   * Returns the comparison of the runs so far.
   *
   * @throws IllegalStateException if there is no run, or none has the baseline's name
   */
  public Comparison compare() {
    return runs.build();
  }

  private Evaluation evaluate(String name, Searcher searcher, List<Topic> topics, Qrels qrels)
      throws IOException {
    Map<String, List<Ranked>> rankings = new LinkedHashMap<>();
    TopicRunner.of(searcher).withTop(top).withProgress(progress).run(topics, rankings::put);
    Evaluation evaluation = Evaluation.of(qrels, Run.of(name, rankings));
    evaluation.warnOfMissingTopics(name, progress);
    return evaluation;
  }
}
