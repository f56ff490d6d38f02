package dev.clir.retrieval.backend;

import dev.clir.retrieval.backend.AnalyzedCaption.Passage;
import dev.clir.retrieval.collection.Caption;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns a record into what an index holds of it. Its two options are fixed when an index is
 * created; {@code IndexOptions} is their public form.
 */
public record CaptionAnalyzer(boolean titlesOnly, boolean stemming) {
  /** Returns the analysis of each text, which queries must go through as well. */
  public EnglishAnalysis english() {
    return EnglishAnalysis.of(stemming);
  }

  /** Returns a record's searchable passages and its date. */
  public AnalyzedCaption analyze(Caption caption) {
    List<Passage> passages = new ArrayList<>();
    add(passages, "title", 0, caption.title());
    if (!titlesOnly) {
      add(passages, "description", 0, caption.description());
      for (int i = 0; i < caption.categories().size(); i++) {
        add(passages, "categories", i, caption.categories().get(i));
      }
      add(passages, Field.AUTHOR.key(), 0, caption.author());
      add(passages, Field.LOCATION.key(), 0, caption.location());
      add(passages, "date", 0, caption.date());
    }
    return new AnalyzedCaption(caption, passages, CatalogueDates.parse(caption.date()));
  }

  private void add(List<Passage> passages, String name, int index, String text) {
    if (!text.isEmpty()) {
      passages.add(new Passage(name, index, text, english().words(text)));
    }
  }
}
