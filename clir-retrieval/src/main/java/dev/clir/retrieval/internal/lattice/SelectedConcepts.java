package dev.clir.retrieval.internal.lattice;

import dev.clir.dict.Selection;
import dev.clir.dict.Translation;
import dev.clir.dict.WordCounts;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.pipeline.Reading.Kind;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Concept.Grouping;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The decoder of the published baselines (see docs/papers.md): the cheapest path alone, and a
 * choice among each word's translations.
 *
 * @param corpus where the choice counts words; the collection if null
 */
public record SelectedConcepts(Selection selection, @Nullable WordCounts corpus)
    implements Decoder {
  @Override
  public List<Concept> decode(List<Span> spans, QueryContext context) {
    List<Reading> words =
        spans.stream()
            .filter(Span::onBestPath)
            .map(Span::best)
            .filter(word -> word.kind() != Kind.RELATION)
            .filter(word -> word.dates().isPresent() || !word.alternatives().isEmpty())
            .toList();

    List<List<Translation>> chosen =
        selection.select(
            words.stream().map(SelectedConcepts::translations).toList(),
            corpus == null ? context.wordCounts() : corpus);
    Grouping grouping =
        switch (selection) {
          case WEIGHTED -> Grouping.WEIGHTED;
          case PIRKOLA -> Grouping.SYNONYMS;
          default -> Grouping.SEPARATE;
        };
    List<Concept> concepts = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      Reading word = words.get(i);
      // The papers choose among a dictionary's translations, and add a name's candidates whole.
      List<Alternative> alternatives =
          word.kind() == Kind.NAME ? word.alternatives() : restore(chosen.get(i), word);
      Concept concept =
          context.concept(word.start(), word.end(), alternatives).withGrouping(grouping);
      concepts.add(word.dates().map(concept::withDates).orElse(concept));
    }
    return concepts;
  }

  private static List<Translation> translations(Reading word) {
    Map<String, Translation> distinct = new LinkedHashMap<>();
    word.alternatives()
        .forEach(
            a ->
                distinct.putIfAbsent(a.text(), new Translation(a.text(), a.weight(), a.sources())));
    return List.copyOf(distinct.values());
  }

  private static List<Alternative> restore(List<Translation> chosen, Reading word) {
    Map<String, Alternative> byText = new HashMap<>();
    word.alternatives().forEach(a -> byText.putIfAbsent(a.text(), a));
    List<Alternative> alternatives = new ArrayList<>();
    for (Translation translation : chosen) {
      Alternative alternative = byText.get(translation.english());
      if (alternative != null) {
        alternatives.add(alternative.withWeight(translation.weight()));
      }
    }
    return alternatives;
  }
}
