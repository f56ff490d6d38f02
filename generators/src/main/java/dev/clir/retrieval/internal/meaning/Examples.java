package dev.clir.retrieval.internal.meaning;

import dev.clir.core.TextEncoder;
import dev.clir.retrieval.Filter;
import dev.clir.retrieval.SearchResult;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.TopicSet;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.eval.Ranked;
import dev.clir.retrieval.internal.headings.Usage;
import dev.clir.retrieval.internal.meaning.Choices.Example;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.Candidate;
import dev.clir.retrieval.query.WeightedQuery;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The choices that search by meaning has to make for a set's topics, and what each option is worth.
 * On a catalogue it chooses among headings, and otherwise among the best hits.
 */
final class Examples {
  private static final double USEFUL = 0.3;
  private static final double MARGIN = 0.02;
  private static final double STEEPNESS = 20;

  private final TopicSet set;
  private final CloseHeadings headings;
  private final Closeness closeness;
  private final Searcher byWords;
  private final Searcher firstPass;

  Examples(TopicSet set, TextEncoder encoder) throws IOException {
    this.set = set;
    headings = new CloseHeadings(encoder, Weights.STANDARD, Parameters.STANDARD);
    closeness = new Closeness(encoder, Weights.STANDARD, Parameters.STANDARD);
    byWords = Searcher.builder(set.index()).build();
    firstPass =
        Searcher.builder(set.index())
            .encoder(encoder)
            .pipeline(stages -> stages.without(closeness.name()))
            .build();
  }

  List<Example> collect() {
    return IntStream.range(0, set.topics().size())
        .parallel()
        .mapToObj(this::of)
        .flatMap(List::stream)
        .filter(example -> Arrays.stream(example.gains()).anyMatch(gain -> gain > 0))
        .toList();
  }

  private List<Example> of(int topic) {
    try (Snapshot snapshot = set.index().snapshot()) {
      return Usage.isRecorded(snapshot)
          ? amongHeadings(topic, snapshot)
          : amongHits(topic, snapshot);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * A heading is worth what the search scores with it. Then the best is taken for the next choice.
   */
  private List<Example> amongHeadings(int topic, Snapshot snapshot) throws IOException {
    List<Example> examples = new ArrayList<>();
    headings.rewrite(
        byWords.translate(set.topics().get(topic).text()),
        snapshot,
        choice -> {
          double[] gains = new double[choice.options().size()];
          Arrays.setAll(gains, option -> score(topic, choice.apply(only(option, gains.length))));
          toTargets(gains);
          examples.add(example(topic, choice.options(), gains));
          return choice.probabilities(Weights.STANDARD);
        });
    return examples;
  }

  /**
   * Turns the options' scores into gains. A wrong heading of one record lowers a score only a
   * little, so a gain falls steeply with the regret. A heading must also be of some use, and do a
   * little better than none.
   */
  private static void toTargets(double[] scores) {
    int none = scores.length - 1;
    Arrays.setAll(
        scores, i -> i == none ? scores[i] : scores[i] < USEFUL ? -1 : scores[i] - MARGIN);
    double best = Arrays.stream(scores).max().orElseThrow();
    Arrays.setAll(scores, i -> Math.exp(STEEPNESS * (scores[i] - best)));
  }

  private static double[] only(int option, int options) {
    double[] probabilities = new double[options];
    probabilities[option] = 1;
    return probabilities;
  }

  private double score(int topic, WeightedQuery query) {
    try {
      return set.score(topic, byWords.rank(query, Filter.none(), set.depth()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<Example> amongHits(int topic, Snapshot snapshot) throws IOException {
    SearchResult result = firstPass.search(set.topics().get(topic).text(), closeness.depth());
    if (MeaningRequest.in(result.query()).isEmpty()) {
      return List.of();
    }
    List<Candidate> hits =
        result.hits().stream().map(hit -> Candidate.of(hit.caption(), hit.score())).toList();
    return List.of(
        example(
            topic,
            closeness.features(hits, result.query(), snapshot).rows().stream()
                .map(RecordFeatures.Row::features)
                .toList(),
            result.hits().stream()
                .mapToDouble(hit -> set.score(topic, List.of(new Ranked(hit.id(), 1))))
                .toArray()));
  }

  private Example example(int topic, List<double[]> options, double[] gains) {
    return new Example(
        set.name(), set.fold(topic, MeaningTrainer.FOLDS), set.weight(), options, gains);
  }
}
