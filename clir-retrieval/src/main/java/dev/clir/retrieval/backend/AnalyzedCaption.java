package dev.clir.retrieval.backend;

import com.google.common.collect.Lists;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.query.DateRange;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record as a back end indexes it, and as an explanation reads it.
 *
 * @param passages the searchable texts; a phrase never runs from one into the next
 * @param dates the date, if it could be read
 */
public record AnalyzedCaption(Caption caption, List<Passage> passages, @Nullable DateRange dates) {
  /**
   * The words of one of the record's fields, or of one of its categories.
   *
   * @param name the field's name, such as "title"
   * @param index which category it is; 0 for the other fields
   */
  public record Passage(String name, int index, String text, List<AnalyzedWord> words) {
    public boolean isIn(Field field) {
      return switch (field) {
        case TEXT, WORDS -> true;
        case AUTHOR, SURNAME -> name.equals("author");
        case LOCATION, PLACE -> name.equals("location");
        case TITLE, WHOLE_TITLE, SUBTITLE -> name.equals("title");
        case SUBJECT -> name.equals("categories");
      };
    }

    /** Returns the terms that this passage gives to a field, in order. */
    public List<String> terms(Field field) {
      if (!isIn(field)) {
        return List.of();
      } else if (field.holdsHeadings()) {
        return Lists.transform(Heading.of(this, field), Heading::term);
      }
      return Lists.transform(words, word -> word.termIn(field));
    }
  }

  /** Returns the words of all the passages. */
  public List<AnalyzedWord> words() {
    List<AnalyzedWord> words = new ArrayList<>();
    passages.forEach(passage -> words.addAll(passage.words));
    return words;
  }

  /** Returns the number of terms in {@link Field#TEXT}. */
  public int length() {
    int length = 0;
    for (Passage passage : passages) {
      length += passage.words.size();
    }
    return length;
  }

  public boolean hasUnreadDate() {
    return dates == null && !caption.date().isBlank();
  }
}
