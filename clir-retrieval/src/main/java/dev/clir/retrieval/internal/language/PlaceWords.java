package dev.clir.retrieval.internal.language;

import dev.clir.core.support.Scripts;
import dev.clir.core.support.WordLists;
import dev.clir.ner.NameSplitter;
import dev.clir.retrieval.backend.EnglishAnalysis;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The parts of place names that are translated rather than transliterated: 湖 in 洛蒙湖, 圣 in 圣安德鲁斯. A
 * list that Chinese and Japanese share gives the forms found on English-language maps; {@link
 * NameSplitter} adds those learned from name pairs.
 */
public final class PlaceWords {
  /** A place word in a query, and its English forms, capitalised. */
  public record Occurrence(int start, int end, List<String> forms) {}

  private static final int LONGEST = 4;
  private static final Map<String, List<String>> LISTED = table("han-place-words.txt");

  private PlaceWords() {}

  /** Reads a list whose rows are {@code word|word... english english...}. */
  static Map<String, List<String>> table(String name) {
    Map<String, List<String>> listed = new HashMap<>();
    for (List<String> row : WordLists.rows(PlaceWords.class, name)) {
      for (String word : row.get(0).split("\\|", -1)) {
        listed.put(word, row.subList(1, row.size()));
      }
    }
    return listed;
  }

  /** Returns the regional words that translate a place word even without a name, such as "loch". */
  public static List<String> localForms(String word) {
    List<String> forms = new ArrayList<>();
    for (String form : LISTED.getOrDefault(word, List.of())) {
      if (Character.isLowerCase(form.charAt(0))) {
        forms.add(form);
      }
    }
    return forms;
  }

  /** Returns whether a listed word starts at an offset. */
  public static boolean startsAt(String text, int start) {
    for (int end = start + 1; end <= Math.min(text.length(), start + LONGEST); end++) {
      if (LISTED.containsKey(text.substring(start, end))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the listed katakana words in a text, such as セント. */
  public static List<Occurrence> inKatakana(String text) {
    List<Occurrence> found = new ArrayList<>();
    for (int start = 0; start < text.length(); start++) {
      boolean katakana = Scripts.isKatakanaLetter(text.charAt(start));
      for (int end = start + 1;
          katakana && end <= Math.min(text.length(), start + LONGEST);
          end++) {
        List<String> forms = LISTED.get(text.substring(start, end));
        if (forms != null) {
          found.add(new Occurrence(start, end, forms));
        }
      }
    }
    return found;
  }

  /** Returns whether a listed word ends at an offset. */
  public static boolean endsAt(String text, int end) {
    for (int start = Math.max(0, end - LONGEST); start < end; start++) {
      if (LISTED.containsKey(text.substring(start, end))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the place words that touch a span, or have only a dot between. */
  public static List<Occurrence> around(
      String text, int start, int end, Transliteration transliteration) {
    int before = start > 0 && Scripts.isNameSeparator(text.charAt(start - 1)) ? start - 1 : start;
    int after = end < text.length() && Scripts.isNameSeparator(text.charAt(end)) ? end + 1 : end;
    List<Occurrence> found = new ArrayList<>();
    for (int length = 1; length <= LONGEST; length++) {
      if (length <= before) {
        add(text, before - length, before, transliteration, found);
      }
      if (after + length <= text.length()) {
        add(text, after, after + length, transliteration, found);
      }
    }
    return found;
  }

  private static void add(
      String text, int start, int end, Transliteration transliteration, List<Occurrence> found) {
    List<String> forms = forms(text.substring(start, end), transliteration);
    if (!forms.isEmpty()) {
      found.add(new Occurrence(start, end, forms));
    }
  }

  /** Returns a word's listed forms and those learned from name pairs; none for other words. */
  public static List<String> forms(String word, Transliteration transliteration) {
    Set<String> forms = new LinkedHashSet<>();
    LISTED
        .getOrDefault(word, List.of())
        .forEach(form -> forms.add(EnglishAnalysis.capitalize(form)));
    NameSplitter learned = transliteration.splitter().get();
    learned.english(word).forEach(form -> forms.add(EnglishAnalysis.capitalize(form)));
    return List.copyOf(forms);
  }
}
