package dev.clir.retrieval.internal.headings;

import com.google.common.collect.Lists;
import dev.clir.retrieval.internal.text.Alternatives;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.query.Alternative;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * English for a span of a query, made of one translation of each reading along a path through it.
 *
 * @param words the translations in the query's order
 * @param cost that of the readings, less the logs of their translations' probabilities
 */
record Wording(int start, int end, List<Alternative> words, double cost) {
  static final Comparator<Wording> CHEAPEST = Comparator.comparingDouble(Wording::cost);

  /** Returns this wording continued to the end of a reading, with one of its words or none. */
  Wording then(Reading next, @Nullable Alternative word, double extraCost) {
    List<Alternative> longer = words;
    if (word != null) {
      longer = new ArrayList<>(words);
      longer.add(word);
    }
    return new Wording(start, next.end(), longer, cost + next.cost() + extraCost);
  }

  String text() {
    return String.join(" ", Lists.transform(words, Alternative::text));
  }

  boolean mayBeName() {
    return words.stream().anyMatch(Alternatives::mayBeName);
  }
}
