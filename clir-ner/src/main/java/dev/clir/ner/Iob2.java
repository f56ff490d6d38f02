package dev.clir.ner;

import dev.clir.core.support.Printable;
import dev.clir.segment.Token;
import java.util.List;

/** Writes entities as IOB2 tags on words, in the two-column format of the CoNLL shared tasks. */
public final class Iob2 {
  private Iob2() {}

  /**
   * Returns a row for each word of a sentence: the word, a tab, and {@code B-TYPE}, {@code I-TYPE}
   * or {@code O}. A word is split where an entity starts or ends inside it. Control characters
   * become spaces, and blank words are omitted. Each row ends in LF; the caller adds the blank line
   * between sentences.
   *
   * @param words in order, with offsets into the sentence
   * @param entities in order and not overlapping, as a {@link Recognizer} returns them
   */
  public static String format(String sentence, List<Token> words, List<Entity> entities) {
    StringBuilder rows = new StringBuilder();
    int next = 0;
    for (Token word : words) {
      for (int start = word.start(), end; start < word.end(); start = end) {
        while (next < entities.size() && entities.get(next).end() <= start) {
          next++;
        }
        end = word.end();
        String tag = "O";
        if (next < entities.size()) {
          Entity entity = entities.get(next);
          boolean inside = entity.start() <= start;
          end = Math.min(end, inside ? entity.end() : entity.start());
          tag = !inside ? tag : (entity.start() == start ? "B-" : "I-") + entity.type();
        }
        String written = Printable.line(sentence.substring(start, end));
        if (!written.isBlank()) {
          rows.append(written).append('\t').append(tag).append('\n');
        }
      }
    }
    return rows.toString();
  }
}
