package dev.clir.retrieval.internal.meaning;

import dev.clir.retrieval.backend.CaptionAnalyzer;
import dev.clir.retrieval.collection.Caption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A text of a record that has a vector of its own: the title, a sentence of the description, a tag
 * or a place. Authors and dates have none, as an encoder cannot tell one from another. How a record
 * is cut is part of the vectors' format.
 */
public record Value(Kind kind, String text) {
  /** The part of a record that a value is from. */
  public enum Kind {
    TITLE,
    SENTENCE,
    TAG,
    PLACE
  }

  /** The rest of a longer description is found by its words alone. */
  private static final int MAX_SENTENCES = 64;

  /** A longer text is cut at a space, since a model would ignore its end. */
  private static final int MAX_LENGTH = 400;

  /**
   * A line break, or a stop that follows no initial and no short title such as "St" or "Mrs".
   * Unicode's sentence boundaries would break there, and not before a sentence in lower case.
   */
  private static final Pattern SENTENCE_BREAK =
      Pattern.compile(
          "\\R|(?<=[!?]|(?<!\\b\\p{L}|\\b\\p{Lu}\\p{Ll}|\\bMrs|\\bRev)\\.)\\s",
          Pattern.UNICODE_CHARACTER_CLASS);

  private static final Pattern PLACE_BREAK = Pattern.compile("[;|>]");

  /** Returns the values of those parts of a record that an index searches, in order. */
  public static List<Value> of(Caption caption, CaptionAnalyzer analyzer) {
    List<Value> values = new ArrayList<>();
    add(Kind.TITLE, caption.title(), values);
    if (!analyzer.titlesOnly()) {
      addParts(Kind.SENTENCE, caption.description(), SENTENCE_BREAK, values);
      caption.categories().forEach(tag -> add(Kind.TAG, tag, values));
      addParts(Kind.PLACE, caption.location(), PLACE_BREAK, values);
    }
    return values;
  }

  private static void addParts(Kind kind, String text, Pattern separator, List<Value> values) {
    int limit = values.size() + MAX_SENTENCES;
    Matcher next = separator.matcher(text);
    for (int start = 0; start < text.length() && values.size() < limit; ) {
      boolean found = next.find();
      add(kind, text.substring(start, found ? next.start() : text.length()), values);
      start = found ? next.end() : text.length();
    }
  }

  private static void add(Kind kind, String text, List<Value> values) {
    int limit = values.size() + MAX_SENTENCES;
    for (int start = 0; start < text.length() && values.size() < limit; ) {
      int end = pieceEnd(text, start);
      String piece = text.substring(start, end).strip();
      if (piece.codePoints().anyMatch(Character::isLetter)) {
        values.add(new Value(kind, piece));
      }
      start = end;
    }
  }

  private static int pieceEnd(String text, int start) {
    int end = start + MAX_LENGTH;
    if (end >= text.length()) {
      return text.length();
    }
    int space = text.lastIndexOf(' ', end);
    return space > start ? space : Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end;
  }
}
