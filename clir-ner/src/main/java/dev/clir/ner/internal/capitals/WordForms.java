package dev.clir.ner.internal.capitals;

import dev.clir.core.Language;
import dev.clir.ner.internal.EntityProfile;
import dev.clir.ner.internal.FingerprintTable;
import dev.clir.ner.internal.LookupKeys;
import dev.clir.ner.internal.rules.Role;
import dev.clir.ner.internal.rules.RuleWords;
import java.util.List;

/**
 * Tests on a word's form that help to tell names from common words. Words are given as {@link
 * LookupKeys}.
 */
final class WordForms {
  private static final int SHORTEST_STEM = 3;
  private static final int LONGEST_WORD = 40;

  private final RuleWords ruleWords;
  private final FingerprintTable casings;
  private final List<String> endings;

  WordForms(Language language) {
    this.ruleWords = RuleWords.of(language);
    this.casings = Casing.table(language);
    this.endings = EntityProfile.of(language).inflections();
  }

  Casing casing(String key) {
    return Casing.of(casings, key);
  }

  /** Returns whether a word is an ordinary one with an ending. */
  boolean isInflected(String key) {
    for (String ending : endings) {
      int stem = key.length() - ending.length();
      if (stem > SHORTEST_STEM && key.endsWith(ending) && isOrdinary(key.substring(0, stem))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether a German word ends in a noun.
   *
   * @param strict whether the rest must be an ordinary word too, as it is not in "Cornwall"
   */
  boolean isCompound(String key, boolean strict) {
    for (int split = SHORTEST_STEM;
        split <= Math.min(key.length(), LONGEST_WORD) - SHORTEST_STEM;
        split++) {
      if (casing(key.substring(split)) != Casing.NOUN) {
        continue;
      }
      String head = key.substring(0, split);
      if (head.endsWith("-")
          || (!strict && key.length() - split > SHORTEST_STEM && !endsAsPlace(key))
          || isOrdinary(head)
          || isOrdinary(head.substring(0, split - 1)) // a linking letter
          || isOrdinary(head + "en")) { // a verb's stem
        return true;
      }
    }
    return false;
  }

  boolean endsAsPlace(String key) {
    for (int split = SHORTEST_STEM; split < Math.min(key.length(), LONGEST_WORD); split++) {
      if (ruleWords.is(Role.PLACE_ENDING, key.substring(split))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a word ends as a German adjective does before its noun. */
  static boolean endsAsDeclinedAdjective(String key) {
    int last = key.length() - 1;
    return last >= 4
        && (key.charAt(last) == 'e'
            || (key.charAt(last - 1) == 'e' && "nrms".indexOf(key.charAt(last)) >= 0));
  }

  private boolean isOrdinary(String key) {
    Casing casing = casing(key);
    return key.length() >= SHORTEST_STEM && casing != Casing.UNKNOWN && !casing.isName();
  }
}
