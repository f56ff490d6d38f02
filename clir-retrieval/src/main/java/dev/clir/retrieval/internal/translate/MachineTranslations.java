package dev.clir.retrieval.internal.translate;

import dev.clir.core.Language;
import dev.clir.ibm1.Translator;
import dev.clir.ibm1.Translators;
import dev.clir.retrieval.backend.BoundedCache;
import dev.clir.retrieval.internal.language.QueryLanguage;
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

/** Machine translations of whole queries. They are cached, since a translator is slow to start. */
final class MachineTranslations {
  private record Key(Language language, String text) {}

  private final @Nullable Translator translator;
  private final BoundedCache<Key, String> recent =
      BoundedCache.ofHeap(
          32, (key, english) -> BoundedCache.bytes(key.text) + BoundedCache.bytes(english));

  /** Without a translator, uses Apertium. */
  MachineTranslations(@Nullable Translator translator) {
    this.translator = translator;
  }

  synchronized List<String> translate(Language language, List<String> queries) {
    Map<String, String> found = new HashMap<>();
    queries.forEach(
        query -> found.computeIfAbsent(query, q -> recent.getIfPresent(new Key(language, q))));
    List<String> missing = queries.stream().filter(q -> !found.containsKey(q)).distinct().toList();
    if (QueryLanguage.of(language).isForeign() && !missing.isEmpty()) {
      try {
        List<String> english =
            (translator == null ? Translators.apertium(language, Language.ENGLISH) : translator)
                .translate(missing.stream().map(q -> q.replaceAll("\\R", " ")).toList());
        for (int i = 0; i < missing.size(); i++) {
          found.put(missing.get(i), english.get(i));
          recent.put(new Key(language, missing.get(i)), english.get(i));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return queries.stream().map(q -> found.getOrDefault(q, q)).toList();
  }

  /**
   * Moves a translation's concepts onto the original query. There is no alignment, so each spans
   * all of it.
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
