package dev.clir.retrieval.internal.text;

import com.google.common.base.CharMatcher;
import dev.clir.retrieval.backend.TermStatistics;
import java.util.ArrayList;
import java.util.List;

/** The same words open or closed up: "water mill" and "watermill", "Montblanc" and "Mont Blanc". */
public final class Respellings {
  private static final int MIN_PART = 3;
  private static final int MAX_LENGTH = 24;
  private static final CharMatcher GAP = CharMatcher.anyOf(" -");

  private Respellings() {}

  /** Returns the other spellings that the collection has. */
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
}
