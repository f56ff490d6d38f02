package dev.clir.retrieval.internal.meaning;

import dev.clir.retrieval.backend.CaptionAnalyzer;
import dev.clir.retrieval.collection.Caption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Cuts a record into the texts that have vectors of their own: the title, and each sentence of the
 * description, tag and place. Authors and dates have none, as an encoder cannot tell one from
 * another. How a record is cut is part of the vectors' format.
 */
final class Values {
  /** The rest of a longer description is found by its words alone. */
  private static final int MAX_SENTENCES = 64;

  /** A longer text is cut at a space, since a model would ignore its end. */
  private static final int MAX_LENGTH = 400;

  /** The short titles that end in a stop, beside those of two letters such as "St". */
  private static final Set<String> TITLES = Set.of("Mrs", "Rev");

  /** Tells whether the character at an offset separates two values. */
  private interface Separator {
    boolean isAt(String text, int at);
  }

  private Values() {}

  /** Returns the values of those parts of a record that an index searches, in order. */
  static List<String> of(Caption caption, CaptionAnalyzer analyzer) {
    List<String> values = new ArrayList<>();
    add(caption.title(), values);
    if (!analyzer.titlesOnly()) {
      addParts(caption.description(), Values::endsSentence, values);
      caption.categories().forEach(tag -> add(tag, values));
      addParts(caption.location(), (text, at) -> ";|>".indexOf(text.charAt(at)) >= 0, values);
    }
    return values;
  }

  /**
   * A sentence ends at a line break, or after a stop that follows no initial and no short title.
   * Unicode's sentence boundaries would break there, and not before a sentence in lower case.
   */
  private static boolean endsSentence(String text, int at) {
    char c = text.charAt(at);
    char before = at == 0 ? ' ' : text.charAt(at - 1);
    if (c == '\n' || c == '\r') {
      return true;
    } else if ((before != '.' && before != '!' && before != '?') || !Character.isWhitespace(c)) {
      return false;
    }
    int start = at - 1;
    while (start > 0 && Character.isLetter(text.charAt(start - 1))) {
      start--;
    }
    String word = text.substring(start, at - 1);
    boolean title =
        word.length() == 2
            && Character.isUpperCase(word.charAt(0))
            && Character.isLowerCase(word.charAt(1));
    return before != '.' || !(word.length() == 1 || title || TITLES.contains(word));
  }

  private static void addParts(String text, Separator separator, List<String> values) {
    int limit = values.size() + MAX_SENTENCES;
    for (int start = 0, at = 0; start < text.length() && values.size() < limit; at++) {
      if (at == text.length() || separator.isAt(text, at)) {
        add(text.substring(start, at), values);
        start = at + 1;
      }
    }
  }

  private static void add(String text, List<String> values) {
    int limit = values.size() + MAX_SENTENCES;
    for (int start = 0; start < text.length() && values.size() < limit; ) {
      int end = pieceEnd(text, start);
      String piece = text.substring(start, end).strip();
      if (piece.codePoints().anyMatch(Character::isLetter)) {
        values.add(piece);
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
