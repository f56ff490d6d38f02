package dev.clir.retrieval.internal.text;

import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import java.util.Comparator;
import java.util.List;

/** Common ways to make, order and test alternatives. */
public final class Alternatives {
  public static final Comparator<Alternative> BEST_FIRST =
      (a, b) -> Double.compare(b.weight(), a.weight());

  private Alternatives() {}

  /** Returns a word of the query as its own translation. */
  public static List<Alternative> asTyped(String word) {
    return List.of(Alternative.of(word, 1, Origin.QUERY));
  }

  /** Returns the words of one of our own lists, with equal probabilities. */
  public static List<Alternative> equallyLikely(List<String> words) {
    return words.stream()
        .map(w -> Alternative.of(w, 1.0 / words.size(), Origin.DICTIONARY))
        .toList();
  }

  /** Returns whether an alternative is written as a name, with a capital. */
  public static boolean isName(Alternative alternative) {
    return Character.isUpperCase(alternative.text().codePointAt(0));
  }

  /** Returns whether an alternative is written as a name, or could be one in any case. */
  public static boolean mayBeName(Alternative alternative) {
    return switch (alternative.origin()) {
      case QUERY, COGNATE, HEADING -> true;
      default -> isName(alternative);
    };
  }

  /** Returns the probability mass of the alternatives that are not names. */
  public static double commonWordMass(List<Alternative> alternatives) {
    double mass = 1;
    for (Alternative alternative : alternatives) {
      mass -= isName(alternative) ? alternative.weight() : 0;
    }
    return mass;
  }

  /** Returns whether a concept's first alternative is a name. */
  public static boolean isName(Concept concept) {
    return !concept.alternatives().isEmpty() && isName(concept.alternatives().get(0));
  }
}
