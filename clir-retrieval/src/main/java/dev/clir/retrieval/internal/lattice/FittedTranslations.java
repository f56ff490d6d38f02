package dev.clir.retrieval.internal.lattice;

import dev.clir.retrieval.backend.AnalyzedWord;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.TermStatistics;
import dev.clir.retrieval.internal.text.Alternatives;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Origin;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A word's translations, fitted to a collection. Those that it lacks are dropped and the rest are
 * renormalised. That would promote a wrong translation when the right one is absent, so the
 * probability mass that survives is kept, to weigh the concept by.
 *
 * @param alternatives best first
 * @param coverage the probability mass of the translations that occur in the collection
 * @param content the probability mass of those that are not stop words
 */
record FittedTranslations(List<Alternative> alternatives, double coverage, double content) {
  static FittedTranslations of(
      List<Alternative> translations,
      boolean shortQuery,
      double minShare,
      TermStatistics statistics,
      Parameters params) {
    Map<Feature, Alternative> present = new LinkedHashMap<>();
    double wordsShare =
        params.get(
            shortQuery ? Parameter.KEYWORD_PHRASE_WORDS_SHARE : Parameter.PHRASE_WORDS_SHARE);
    double content = 1;
    double coverage = 0;
    for (Alternative translation : translations) {
      TermStatistics.Entry entry = statistics.get(translation.text());
      double kept = keep(translation, entry, present);
      content -= entry.length() == 0 ? translation.weight() : 0;
      // A phrase that the user chose, or a heading, means just what it says.
      boolean exact = translation.origin() == Origin.USER || translation.origin() == Origin.HEADING;
      // Nor is "person" of any use for "Spanish person", where nothing is Spanish.
      boolean absentName =
          shortQuery
              && kept == 0
              && Alternatives.isName(translation)
              && statistics.frequency(translation.text().split(" ", 2)[0]) == 0;
      if (entry.length() > 1 && (kept == 0 || !exact) && !absentName) {
        for (AnalyzedWord word : statistics.english().words(translation.text())) {
          String text = translation.text().substring(word.start(), word.end());
          double weight = wordsShare * translation.weight() / entry.length();
          Alternative part =
              Alternative.of(text, weight, translation.origin(), translation.sources());
          kept += keep(part, statistics.get(text), present);
        }
      }
      coverage += Math.min(kept, translation.weight());
    }
    List<Alternative> fitted = new ArrayList<>();
    for (Alternative alternative : present.values()) {
      double frequency = (double) statistics.frequency(alternative.text());
      double prior = Math.pow(frequency, params.get(Parameter.FREQUENCY_EXPONENT));
      double flattened = Math.pow(alternative.weight(), params.get(Parameter.PROBABILITY_EXPONENT));
      fitted.add(alternative.withWeight(flattened * prior));
    }
    return new FittedTranslations(
        prune(fitted, minShare, params), Math.min(1, coverage), Math.max(0, content));
  }

  /** Merges an alternative with those of the same stems, and returns the weight kept. */
  private static double keep(
      Alternative alternative, TermStatistics.Entry entry, Map<Feature, Alternative> present) {
    if (entry.documents() == 0) {
      return 0;
    }
    present.merge(entry.feature(), alternative, FittedTranslations::merge);
    return alternative.weight();
  }

  private static Alternative merge(Alternative a, Alternative b) {
    Alternative stronger = a.weight() >= b.weight() ? a : b;
    List<String> sources = stronger.sources();
    if (!a.sources().equals(b.sources())) {
      Set<String> both = new LinkedHashSet<>(a.sources());
      both.addAll(b.sources());
      sources = List.copyOf(both);
    }
    return Alternative.of(stronger.text(), a.weight() + b.weight(), stronger.origin(), sources);
  }

  /** Keeps the best alternatives, normalises them, and lifts them towards 1. */
  private static List<Alternative> prune(
      List<Alternative> alternatives, double minShare, Parameters params) {
    if (alternatives.isEmpty()) {
      return List.of();
    }
    alternatives.sort(Alternatives.BEST_FIRST);
    double best = alternatives.get(0).weight();
    double least = minShare * best;
    List<Alternative> kept = new ArrayList<>();
    double total = 0;
    for (Alternative alternative : alternatives) {
      if (kept.size() < params.get(Limit.TRANSLATIONS) && alternative.weight() >= least) {
        kept.add(alternative);
        total += alternative.weight();
      }
    }
    double scale = total * Math.pow(best / total, params.get(Parameter.BEST_TRANSLATION_LIFT));
    kept.replaceAll(alternative -> alternative.withWeight(alternative.weight() / scale));
    return kept;
  }
}
