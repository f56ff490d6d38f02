package dev.clir.retrieval.internal.pipeline;

import dev.clir.core.Language;
import dev.clir.ibm1.Translator;
import dev.clir.ibm1.Translators;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import dev.clir.retrieval.query.WeightedQuery;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Whole queries in English. Recent ones are kept, since a translator is slow to start. */
final class MachineTranslations {
  private static final int MAX_CACHED = 20_000;

  private record Key(Language language, String text) {}

  private final @Nullable Translator translator;
  private final Map<Key, String> recent = new HashMap<>();

  /** Without a translator, uses Apertium. */
  MachineTranslations(@Nullable Translator translator) {
    this.translator = translator;
  }

  synchronized List<String> translate(Language language, List<String> queries) {
    if (recent.size() > MAX_CACHED) {
      recent.clear();
    }
    List<String> missing =
        queries.stream().filter(q -> !recent.containsKey(new Key(language, q))).distinct().toList();
    if (language != Language.ENGLISH && !missing.isEmpty()) {
      try {
        List<String> english =
            (translator == null ? Translators.apertium(language, Language.ENGLISH) : translator)
                .translate(missing.stream().map(q -> q.replaceAll("\\R", " ")).toList());
        for (int i = 0; i < missing.size(); i++) {
          recent.put(new Key(language, missing.get(i)), english.get(i));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return queries.stream().map(q -> recent.getOrDefault(new Key(language, q), q)).toList();
  }

  /**
   * Gives a translation's concepts to the original query, any of whose words may be behind each.
   */
  static WeightedQuery attribute(WeightedQuery english, String query, Language language) {
    List<Concept> concepts = new ArrayList<>();
    for (Concept concept : english.concepts()) {
      List<Alternative> alternatives =
          concept.alternatives().stream()
              .map(a -> Alternative.of(a.text(), a.weight(), Origin.MT))
              .toList();
      Concept moved =
          Concept.of(concept.text(), 0, query.length(), alternatives).withWeight(concept.weight());
      concepts.add(
          concept.dates().map(moved::withDates).orElseGet(() -> moved.withRole(concept.role())));
    }
    return WeightedQuery.of(query, language, concepts);
  }
}
