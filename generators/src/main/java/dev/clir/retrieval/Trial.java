package dev.clir.retrieval;

import dev.clir.core.ResourceStore;
import dev.clir.retrieval.eval.Ranked;
import dev.clir.retrieval.internal.translate.DictionarySet;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.query.WeightedQuery;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * What some parameters score on each development topic. A neighbouring trial redoes only the half
 * of the search that its one changed parameter belongs to. Immutable.
 */
final class Trial {
  private static final Set<Parameter> RANKING =
      EnumSet.range(Parameter.BM25_K1, Parameter.MIN_COOCCURRENCE_TRANSLATION);

  /** A parameter that changes none of this many topics, spread over a set, is not for that set. */
  private static final int SAMPLE = 75;

  /** Makes searchers that share their dictionaries, which are slow to open. */
  private static final class Searchers {
    private final DictionarySet dictionaries =
        new DictionarySet(
            ResourceStore.standard(), Map.of(), List.of(), List.of(), Parameters.STANDARD);

    Searcher of(TopicSet set, Parameters params) {
      return Searcher.builder(set.index()).parameters(params).build(dictionaries);
    }
  }

  private record Outcome(WeightedQuery query, double topScore, double value) {}

  private final Searchers searchers;
  private final List<TopicSet> sets;
  private final Parameters params;

  /** Equal to {@link #params} in the ranking's own. Caches are keyed by its identity. */
  private final Parameters ranking;

  private final List<List<Outcome>> outcomes = new ArrayList<>();

  private Trial(Searchers searchers, List<TopicSet> sets, Parameters params, Parameters ranking) {
    this.searchers = searchers;
    this.sets = sets;
    this.params = params;
    this.ranking = ranking;
  }

  static Trial of(List<TopicSet> sets, Parameters params) {
    Searchers searchers = new Searchers();
    Trial trial = new Trial(searchers, sets, params, params);
    for (TopicSet set : sets) {
      Searcher searcher = searchers.of(set, params);
      trial.outcomes.add(
          each(set, topic -> rank(set, topic, translate(set, topic, searcher), searcher)));
    }
    return trial;
  }

  Trial with(Parameter parameter, double value) {
    Parameters changed = params.with(parameter, value);
    boolean reranks = RANKING.contains(parameter);
    Trial next = new Trial(searchers, sets, changed, reranks ? changed : ranking);
    for (int s = 0; s < sets.size(); s++) {
      TopicSet set = sets.get(s);
      List<Outcome> before = outcomes.get(s);
      Searcher translator = searchers.of(set, changed);
      Searcher ranker = searchers.of(set, next.ranking);
      IntFunction<Outcome> redo =
          topic -> {
            Outcome old = before.get(topic);
            WeightedQuery query = reranks ? old.query : translate(set, topic, translator);
            return !reranks && query.equals(old.query) ? old : rank(set, topic, query, ranker);
          };
      int step = Math.max(1, before.size() / SAMPLE);
      boolean affected =
          IntStream.iterate(0, i -> i < before.size(), i -> i + step)
              .anyMatch(topic -> !redo.apply(topic).equals(before.get(topic)));
      next.outcomes.add(affected ? each(set, redo) : before);
    }
    return next;
  }

  Parameters parameters() {
    return params;
  }

  /** Returns the measure for a topic of a set. */
  double value(int set, int topic) {
    return outcomes.get(set).get(topic).value;
  }

  private static List<Outcome> each(TopicSet set, IntFunction<Outcome> outcome) {
    return IntStream.range(0, set.topics().size()).parallel().mapToObj(outcome).toList();
  }

  private static WeightedQuery translate(TopicSet set, int topic, Searcher searcher) {
    try {
      return searcher.translate(set.topics().get(topic).text());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Outcome rank(TopicSet set, int topic, WeightedQuery query, Searcher searcher) {
    try {
      List<Ranked> hits = searcher.rank(query, Filter.none(), set.depth());
      return new Outcome(query, hits.isEmpty() ? 0 : hits.get(0).score(), set.score(topic, hits));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
