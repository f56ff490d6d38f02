package dev.clir.retrieval.internal.names;

import dev.clir.core.Language;
import dev.clir.core.support.WordLists;
import dev.clir.ner.NameSplitter;
import dev.clir.retrieval.backend.EnglishAnalysis;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The parts of names that are translated rather than transliterated: 湖 in 洛蒙湖, 圣 in 圣安德鲁斯. */
final class Keywords {
  /** A keyword in a query, and its English forms with capitals. */
  record Keyword(int start, int end, List<String> forms) {}

  private static final int LONGEST = 4;
  private static final Map<String, List<String>> LISTED = listed();

  private Keywords() {}

  private static Map<String, List<String>> listed() {
    Map<String, List<String>> listed = new HashMap<>();
    for (List<String> row : WordLists.rows(Keywords.class, "keywords.txt")) {
      for (String keyword : row.get(0).split("\\|", -1)) {
        listed.put(keyword, row.subList(1, row.size()));
      }
    }
    return listed;
  }

  /** Returns the local words that mean what a keyword does wherever they occur, such as "loch". */
  static List<String> localForms(String keyword) {
    List<String> forms = new ArrayList<>();
    for (String form : LISTED.getOrDefault(keyword, List.of())) {
      if (Character.isLowerCase(form.charAt(0))) {
        forms.add(form);
      }
    }
    return forms;
  }

  /** Returns whether the keyword of a place starts at an offset. */
  static boolean startsAt(String text, int start) {
    for (int end = start + 1; end <= Math.min(text.length(), start + LONGEST); end++) {
      if (LISTED.containsKey(text.substring(start, end))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the listed keywords in katakana that a text has, such as セント. */
  static List<Keyword> inKatakana(String text) {
    List<Keyword> found = new ArrayList<>();
    for (int start = 0; start < text.length(); start++) {
      boolean katakana = text.charAt(start) >= 'ァ' && text.charAt(start) <= 'ヺ';
      for (int end = start + 1;
          katakana && end <= Math.min(text.length(), start + LONGEST);
          end++) {
        List<String> forms = LISTED.get(text.substring(start, end));
        if (forms != null) {
          found.add(new Keyword(start, end, forms));
        }
      }
    }
    return found;
  }

  /** Returns whether one ends there. */
  static boolean endsAt(String text, int end) {
    for (int start = Math.max(0, end - LONGEST); start < end; start++) {
      if (LISTED.containsKey(text.substring(start, end))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the keywords that touch a span, or have only a dot between. */
  static List<Keyword> around(String text, int start, int end, Language language) {
    int before = start > 0 && Spellings.isDot(text.charAt(start - 1)) ? start - 1 : start;
    int after = end < text.length() && Spellings.isDot(text.charAt(end)) ? end + 1 : end;
    List<Keyword> found = new ArrayList<>();
    for (int length = 1; length <= LONGEST; length++) {
      if (length <= before) {
        add(text, before - length, before, language, found);
      }
      if (after + length <= text.length()) {
        add(text, after, after + length, language, found);
      }
    }
    return found;
  }

  private static void add(String text, int start, int end, Language language, List<Keyword> found) {
    List<String> forms = forms(text.substring(start, end), language);
    if (!forms.isEmpty()) {
      found.add(new Keyword(start, end, forms));
    }
  }

  /** Returns a word's listed forms and those learned from name pairs; none if it is no keyword. */
  static List<String> forms(String word, Language language) {
    Set<String> forms = new LinkedHashSet<>();
    LISTED
        .getOrDefault(word, List.of())
        .forEach(form -> forms.add(EnglishAnalysis.capitalize(form)));
    NameSplitter learned =
        language == Language.CHINESE ? NameSplitter.chinese() : NameSplitter.japanese();
    learned.english(word).forEach(form -> forms.add(EnglishAnalysis.capitalize(form)));
    return List.copyOf(forms);
  }
}
