package dev.clir.retrieval;

import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.core.TextSource;
import dev.clir.dict.Dictionaries;
import dev.clir.dict.Dictionary;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.WeightedQuery;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Small collections, dictionaries and searchers for tests. */
final class Archive {
  private Archive() {}

  /** Indexes descriptions, whose ids count from 0. */
  static CaptionIndex of(String... descriptions) throws IOException {
    List<Caption> captions = new ArrayList<>();
    for (String description : descriptions) {
      captions.add(Caption.builder("" + captions.size()).description(description).build());
    }
    return of(captions);
  }

  static CaptionIndex of(List<Caption> captions) throws IOException {
    return CaptionIndex.inMemory(
        sink -> {
          for (Caption caption : captions) {
            sink.accept(caption);
          }
        });
  }

  static Caption record(String id, String title, String author, String location, String date) {
    return Caption.builder(id).title(title).author(author).location(location).date(date).build();
  }

  /** Returns a builder with the built-in resources alone. */
  static Searcher.Builder searcher(SearchIndex index) {
    return Searcher.builder(index).resources(ResourceStore.at(Path.of("target", "no-resources")));
  }

  /** Returns a builder whose only dictionary is rows of "foreign=english" or "…=…=weight". */
  static Searcher.Builder searcher(SearchIndex index, Language language, String... rows)
      throws IOException {
    return searcher(index).language(language).dictionary(language, dictionary(language, rows));
  }

  static Dictionary dictionary(Language language, String... rows) throws IOException {
    return Dictionaries.read(source("test", rows), language);
  }

  static TextSource source(String name, String... rows) {
    return TextSource.of(name, String.join("\n", rows).replace('=', '\t'));
  }

  static List<String> ids(SearchResult result) {
    return result.hits().stream().map(Hit::id).toList();
  }

  static List<String> ids(Searcher.Builder searcher, String query) throws IOException {
    return ids(searcher.build().search(query, 100));
  }

  static Concept concept(WeightedQuery query, String text) {
    return query.concepts().stream()
        .filter(concept -> concept.text().equals(text))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no concept for " + text + " in " + query));
  }

  static List<String> english(Concept concept) {
    return concept.alternatives().stream().map(Alternative::text).toList();
  }
}
