package dev.clir.retrieval.internal.names;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.retrieval.NameMatching;
import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.retrieval.internal.index.Vocabulary;
import dev.clir.retrieval.internal.pipeline.Analysis;
import dev.clir.retrieval.internal.pipeline.Reading;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import java.util.ArrayList;
import java.util.List;

/**
 * Finishes the names that the lattice chose: joins their parts, or weighs them as the paper did.
 */
public final class NameConcepts {
  /** The weight of a whole name, beside those of its parts. */
  private static final double PHRASE_WEIGHT = 0.5;

  /** A lighter concept is not joined to its neighbour. */
  private static final double MIN_WEIGHT = 0.3;

  /** How many of each part's alternatives are tried together. */
  private static final int JOINED = 3;

  private static final int PAPERS_CANDIDATES = 6;

  private NameConcepts() {}

  /** Returns the concepts, and after each name of two words that the collection has, its phrase. */
  public static List<Concept> join(List<Concept> concepts, Analysis analysis) {
    boolean transliterated =
        analysis.language() == Language.CHINESE || analysis.language() == Language.JAPANESE;
    if (!transliterated || analysis.settings().names() != NameMatching.ON) {
      return concepts;
    }
    List<Concept> all = new ArrayList<>();
    for (int i = 0; i < concepts.size(); i++) {
      Concept second = concepts.get(i);
      all.add(second);
      for (Concept first : concepts.subList(0, i)) {
        if (touch(first, second, analysis) && formName(first, second, analysis.language())) {
          addPhrase(first, second, analysis, all);
        }
      }
    }
    return all;
  }

  /** Gives each name its six best candidates with equal weights, if the settings ask for that. */
  public static List<Concept> equalize(List<Concept> concepts, Analysis analysis) {
    if (analysis.settings().names() != NameMatching.SIX_EQUAL) {
      return concepts;
    }
    List<Reading> readings = analysis.lattice().readings();
    return concepts.stream().map(concept -> sixEqual(concept, readings, analysis)).toList();
  }

  private static Concept sixEqual(Concept concept, List<Reading> readings, Analysis analysis) {
    for (Reading name : readings) {
      if (name.kind() == Reading.Kind.NAME
          && analysis.folded().originalStart(name.start()) == concept.start()
          && analysis.folded().originalEnd(name.end()) == concept.end()
          && concept.alternatives().stream().anyMatch(a -> a.origin() == Origin.TRANSLITERATION)) {
        int count = Math.min(PAPERS_CANDIDATES, name.alternatives().size());
        return concept.withAlternatives(
            name.alternatives().stream().limit(count).map(a -> a.withWeight(1.0 / count)).toList());
      }
    }
    return concept;
  }

  private static boolean touch(Concept first, Concept second, Analysis analysis) {
    int gap = second.start() - first.end();
    return Math.min(first.weight(), second.weight()) >= MIN_WEIGHT
        && (gap == 0
            || (gap == 1
                && !Character.isLetterOrDigit(analysis.folded().original().charAt(first.end()))));
  }

  /** Two names, or a name and a keyword. */
  private static boolean formName(Concept first, Concept second, Language language) {
    Concept other = isName(first) ? second : first;
    return (isName(first) || isName(second))
        && (isName(other)
            || !Keywords.forms(FoldedText.fold(other.text(), language), language).isEmpty());
  }

  private static boolean isName(Concept concept) {
    return !concept.alternatives().isEmpty()
        && Character.isUpperCase(concept.alternatives().get(0).text().charAt(0));
  }

  private static void addPhrase(
      Concept first, Concept second, Analysis analysis, List<Concept> all) {
    List<String> texts = new ArrayList<>();
    List<Double> weights = new ArrayList<>();
    for (Alternative a : first.alternatives().stream().limit(JOINED).toList()) {
      for (Alternative b : second.alternatives().stream().limit(JOINED).toList()) {
        // English has both "Tay Bridge" and "River Clyde" where Chinese puts the keyword last.
        texts.add(
            EnglishAnalysis.capitalize(a.text()) + " " + EnglishAnalysis.capitalize(b.text()));
        texts.add(
            EnglishAnalysis.capitalize(b.text()) + " " + EnglishAnalysis.capitalize(a.text()));
        weights.add(a.weight() * b.weight());
      }
    }
    Vocabulary vocabulary = analysis.vocabulary();
    vocabulary.prefetch(texts);
    List<Alternative> phrases = new ArrayList<>();
    for (int i = 0; i < weights.size(); i++) {
      String ahead = texts.get(2 * i);
      String reversed = texts.get(2 * i + 1);
      String usual =
          vocabulary.frequency(ahead) >= vocabulary.frequency(reversed) ? ahead : reversed;
      if (vocabulary.frequency(usual) > 0 && vocabulary.get(usual).length() > 1) {
        phrases.add(Alternative.of(usual, weights.get(i), Origin.PHRASE));
      }
    }
    double total = phrases.stream().mapToDouble(Alternative::weight).sum();
    if (total > MIN_WEIGHT * MIN_WEIGHT) {
      phrases.replaceAll(phrase -> phrase.withWeight(phrase.weight() / total));
      phrases.sort((a, b) -> Double.compare(b.weight(), a.weight()));
      String text = analysis.folded().original().substring(first.start(), second.end());
      double weight = Math.min(first.weight(), second.weight()) * Math.min(1, total);
      all.add(
          Concept.of(text, first.start(), second.end(), phrases)
              .withWeight(PHRASE_WEIGHT * weight));
    }
  }
}
