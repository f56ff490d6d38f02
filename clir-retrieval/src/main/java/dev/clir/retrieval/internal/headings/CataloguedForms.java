package dev.clir.retrieval.internal.headings;

import dev.clir.retrieval.backend.AnalyzedCaption.Passage;
import dev.clir.retrieval.backend.AnalyzedWord;
import dev.clir.retrieval.backend.BoundedCache;
import dev.clir.retrieval.backend.Clause;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.RecordMatcher;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.collection.Caption;
import java.util.List;

/** Finds how the records write a heading, given its words in any order. Thread-safe. */
final class CataloguedForms {
  private static final List<Field> FIELDS =
      List.of(
          Field.AUTHOR,
          Field.SUBJECT,
          Field.PLACE,
          Field.WHOLE_TITLE,
          Field.SUBTITLE,
          Field.LOCATION);

  private final Snapshot snapshot;
  private final BoundedCache<String, String> forms =
      BoundedCache.ofHeap(
          128, (words, form) -> BoundedCache.bytes(words) + BoundedCache.bytes(form));

  private CataloguedForms(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  static CataloguedForms of(Snapshot snapshot) {
    return snapshot.derived(CataloguedForms.class, CataloguedForms::new);
  }

  /** Returns "Adam and Eve" for "eve adam", or the words as they are if they are no heading. */
  String get(String english) {
    return forms.get(english, this::find);
  }

  private String find(String english) {
    List<AnalyzedWord> words = snapshot.analyzer().english().words(english);
    for (Field field : FIELDS) {
      Feature feature = Usage.feature(field, words);
      if (snapshot.has(field) && snapshot.documents(feature) > 0) {
        for (Caption caption : snapshot.sample(feature, 1)) {
          Extent extent = new Extent();
          new RecordMatcher(snapshot.analyzer().analyze(caption)).find(feature, extent);
          return extent.text.substring(extent.start, extent.end);
        }
      }
    }
    return english;
  }

  /** The text from the first word that matches to the last. */
  private static final class Extent implements RecordMatcher.Listener {
    String text = "";
    int start;
    int end;

    @Override
    public void words(Clause.Member member, Passage passage, int from, int to) {
      if (text.isEmpty()) {
        text = passage.text();
        start = from;
      }
      end = to;
    }
  }
}
