package dev.clir.retrieval.internal.text;

import com.google.common.base.CharMatcher;
import dev.clir.retrieval.backend.TermStatistics;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Other spellings of the same words: open or closed up ("water mill", "Montblanc"), or mistyped.
 */
public final class Respellings {
  /** A longer word has too many {@link #edits} to try. */
  public static final int MAX_EDITED_LENGTH = 30;

  private static final int MIN_PART = 3;
  private static final int MAX_LENGTH = 24;
  private static final CharMatcher GAP = CharMatcher.anyOf(" -");

  private Respellings() {}

  /** Returns the open or closed spellings that the collection has. */
  public static List<String> of(String english, TermStatistics terms) {
    List<String> others = new ArrayList<>();
    int gaps = GAP.countIn(english);
    if (gaps == 1) {
      others.add(GAP.removeFrom(english));
    } else if (gaps == 0 && english.length() <= MAX_LENGTH && terms.frequency(english) == 0) {
      for (int at = MIN_PART; at <= english.length() - MIN_PART; at++) {
        others.add(english.substring(0, at) + " " + english.substring(at));
      }
    }
    terms.prefetch(others);
    others.removeIf(other -> terms.frequency(other) == 0 || terms.get(other).length() != 2 - gaps);
    return others;
  }

  /** Returns what one insertion, deletion, change or transposition makes of a word. */
  public static Set<String> edits(String word) {
    Set<String> edits = new LinkedHashSet<>();
    for (int at = 0; at <= word.length(); at++) {
      String head = word.substring(0, at);
      String tail = word.substring(at);
      for (char c = 'a'; c <= 'z'; c++) { // A dictionary finds a word without its accents.
        edits.add(head + c + tail);
        if (!tail.isEmpty()) {
          edits.add(head + c + tail.substring(1));
        }
      }
      if (!tail.isEmpty()) {
        edits.add(head + tail.substring(1));
      }
      if (tail.length() > 1) {
        edits.add(head + tail.charAt(1) + tail.charAt(0) + tail.substring(2));
      }
    }
    edits.remove(word);
    return edits;
  }
}
