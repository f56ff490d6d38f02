package dev.clir.retrieval.internal.pipeline;

import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Word;
import dev.clir.retrieval.internal.index.Vocabulary;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Origin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Fits a word's translations to a collection. Those that it lacks are dropped and the rest are
 * renormalised. That would promote a wrong translation when the right one is absent, so the share
 * that survives is kept, to weigh the concept by.
 *
 * @param alternatives best first
 * @param support the share of the translations' probability that survived
 * @param content the share that is not stop words
 */
record Weighting(List<Alternative> alternatives, double support, double content) {
  /** The share of a phrase's probability that its words get as well. */
  static final double PHRASE_WORDS = 0.5;

  /** The exponent on a translation's probability. */
  static final double SHARPNESS = 0.8;

  /** The exponent on its document frequency: a word that captions use is the likelier meaning. */
  static final double FAMILIARITY = 0.1;

  /** An alternative with less than this share of the best one's weight is dropped. */
  static final double MIN_SHARE = 0.02;

  /**
   * How far the best alternative's weight is raised from its probability towards 1, on a log scale,
   * and the others with it. A word with many right translations should not match more weakly.
   */
  static final double LIFT = 0.4;

  static final int MAX_ALTERNATIVES = 10;

  static final Comparator<Alternative> BEST_FIRST =
      (a, b) -> Double.compare(b.weight(), a.weight());

  static double support(List<Alternative> alternatives, Vocabulary vocabulary) {
    double support = 0;
    for (Alternative alternative : alternatives) {
      Vocabulary.Entry entry = vocabulary.get(alternative.text());
      support += entry.documents() > 0 || entry.length() == 0 ? alternative.weight() : 0;
    }
    return Math.min(1, support);
  }

  static Weighting of(List<Alternative> translations, Vocabulary vocabulary) {
    Map<Feature, Alternative> present = new LinkedHashMap<>();
    double content = 1;
    double support = 0;
    for (Alternative translation : translations) {
      Vocabulary.Entry entry = vocabulary.get(translation.text());
      double kept = keep(translation, entry, present);
      content -= entry.length() == 0 ? translation.weight() : 0;
      // A phrase that the collection has, or that the user chose, means just what it says.
      if (entry.length() > 1 && (kept == 0 || translation.origin() != Origin.USER)) {
        for (Word word : vocabulary.english().words(translation.text())) {
          String text = translation.text().substring(word.start(), word.end());
          double weight = PHRASE_WORDS * translation.weight() / entry.length();
          Alternative part =
              Alternative.of(text, weight, translation.origin(), translation.sources());
          kept += keep(part, vocabulary.get(text), present);
        }
      }
      support += Math.min(kept, translation.weight());
    }
    List<Alternative> fitted = new ArrayList<>();
    for (Alternative alternative : present.values()) {
      double familiarity = Math.pow((double) vocabulary.frequency(alternative.text()), FAMILIARITY);
      fitted.add(alternative.withWeight(Math.pow(alternative.weight(), SHARPNESS) * familiarity));
    }
    return new Weighting(prune(fitted), Math.min(1, support), Math.max(0, content));
  }

  /** Merges an alternative with those of the same stems, and returns the weight kept. */
  private static double keep(
      Alternative alternative, Vocabulary.Entry entry, Map<Feature, Alternative> present) {
    if (entry.documents() == 0) {
      return 0;
    }
    present.merge(entry.feature(), alternative, Weighting::merge);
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

  private static List<Alternative> prune(List<Alternative> alternatives) {
    alternatives.sort(BEST_FIRST);
    int count = 0;
    double total = 0;
    for (; count < Math.min(alternatives.size(), MAX_ALTERNATIVES); count++) {
      if (alternatives.get(count).weight() < MIN_SHARE * alternatives.get(0).weight()) {
        break;
      }
      total += alternatives.get(count).weight();
    }
    double scale = count == 0 ? 1 : total * Math.pow(alternatives.get(0).weight() / total, LIFT);
    List<Alternative> kept = new ArrayList<>(count);
    for (Alternative alternative : alternatives.subList(0, count)) {
      kept.add(alternative.withWeight(alternative.weight() / scale));
    }
    return kept;
  }
}
