package dev.clir.retrieval.internal.names;

import dev.clir.retrieval.TranslationMethod;
import dev.clir.retrieval.internal.pipeline.Analysis;
import dev.clir.retrieval.internal.pipeline.Reading;
import dev.clir.retrieval.internal.pipeline.Reading.Kind;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The dictionary's readings of a query, which a name must beat.
 *
 * <p>A name's cost falls as its characters look foreign. 巴黎 and 沙发 look just as foreign, so
 * wherever a name is proposed, the dictionary's words get the same credit, and more for being
 * known.
 */
final class Rivals {
  // The log odds for a word of the dictionary against an unknown name of the same characters.
  private static final double KNOWN = 0.5;
  private static final double IN_COLLECTION = 3.5;
  private static final double ORDINARY = 2;
  private static final double DOUBT = 0.3;
  private static final double GLOSSARY = 20;

  /** The cost of passing over a letter that has no reading. */
  private static final double UNREAD_COST = 8;

  /** The words that gain by the credit, each at its lower cost. */
  private final List<Reading> credited = new ArrayList<>();

  // The cheapest way to each offset from the start, and from each offset to the end.
  private final double[] forward;
  private final double[] backward;

  Rivals(Analysis analysis, Spellings spellings) {
    String text = analysis.text();
    List<Reading> readings = new ArrayList<>(analysis.lattice().readings());
    for (Reading word : readings) {
      if (word.kind() != Kind.UNKNOWN && spellings.covers(word)) {
        double cost = spellings.cost(word.start(), word.end()) - credit(word, analysis);
        if (cost < word.cost()) {
          // A name is not helped by its characters' meanings. The papers' methods go on choosing
          // among its translations, as they do for any word.
          boolean weighted = analysis.settings().methods().contains(TranslationMethod.WEIGHTED);
          Kind kind =
              weighted && word.kind() == Kind.WORD && ordinary(word) < 0.5
                  ? Kind.NAME
                  : word.kind();
          credited.add(
              new Reading(word.start(), word.end(), kind, cost, word.alternatives(), word.dates()));
        }
      }
    }
    readings.addAll(credited);
    for (int at = 0; at < text.length(); at++) {
      double cost = Character.isLetterOrDigit(text.charAt(at)) ? UNREAD_COST : 0;
      readings.add(new Reading(at, at + 1, Kind.UNKNOWN, cost, List.of()));
    }
    readings.sort(Comparator.comparingInt(Reading::start));
    forward = new double[text.length() + 1];
    Arrays.fill(forward, 1, forward.length, Double.POSITIVE_INFINITY);
    for (Reading r : readings) {
      forward[r.end()] = Math.min(forward[r.end()], forward[r.start()] + r.cost());
    }
    backward = new double[text.length() + 1];
    Arrays.fill(backward, 0, text.length(), Double.POSITIVE_INFINITY);
    for (int i = readings.size() - 1; i >= 0; i--) {
      Reading r = readings.get(i);
      backward[r.start()] = Math.min(backward[r.start()], r.cost() + backward[r.end()]);
    }
  }

  private static double credit(Reading word, Analysis analysis) {
    for (Alternative alternative : word.alternatives()) {
      if (alternative.origin() == Origin.USER) {
        return GLOSSARY;
      }
    }
    return KNOWN
        + IN_COLLECTION * Math.sqrt(analysis.support(word.alternatives()))
        + ORDINARY * ordinary(word)
        - DOUBT * Math.max(0, word.cost() - Reading.WORD_COST);
  }

  /** Returns the share of a word's translations that are not names. */
  private static double ordinary(Reading word) {
    double ordinary = 1;
    for (Alternative alternative : word.alternatives()) {
      ordinary -= Character.isUpperCase(alternative.text().charAt(0)) ? alternative.weight() : 0;
    }
    return ordinary;
  }

  /** Returns how much dearer the best path is if it must read a span at the given cost. */
  double shortfall(int start, int end, double cost) {
    return forward[start] + cost + backward[end] - backward[0];
  }

  /** Removes and returns the credited words that overlap a span. */
  List<Reading> take(int start, int end) {
    List<Reading> taken =
        credited.stream().filter(word -> word.start() < end && word.end() > start).toList();
    credited.removeAll(taken);
    return taken;
  }
}
