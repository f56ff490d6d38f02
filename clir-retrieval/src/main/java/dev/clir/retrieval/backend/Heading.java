package dev.clir.retrieval.backend;

import dev.clir.retrieval.backend.AnalyzedCaption.Passage;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * A value of a catalogue's controlled vocabulary, indexed as one term: a whole title, tag or place,
 * or an author's family name. What is taken for a heading is part of the index format.
 *
 * <p>The term is the value's distinct stems in alphabetical order, so "sailing boats" finds "boat,
 * sailing". Cataloguers qualify and chain their values, so the parts between separators are
 * headings too: "instrument, violin" gives "instrument" and "violin".
 *
 * @param start where the value starts in its passage's text
 * @param end where it ends
 */
public record Heading(String term, int start, int end) {
  /** A longer value is a sentence, which nobody would type whole. */
  private static final int MAX_WORDS = 12;

  private static final String TITLE_SEPARATORS = "():;/";
  private static final String SEPARATORS = TITLE_SEPARATORS + ",|>—";

  /** What may stand between the names of two authors. */
  private static final Pattern NEXT_AUTHOR = Pattern.compile("[;&/|]|\\band\\b");

  /** What follows a family name: "Turner, William", "Holbein the Younger", "Gill (1882–1940)". */
  private static final Pattern AFTER_SURNAME = Pattern.compile("[,(]|\\bthe\\b");

  /** Returns the term for a value with these stems. */
  public static String term(List<String> stems) {
    return stems.size() == 1 ? stems.get(0) : String.join(" ", new TreeSet<>(stems));
  }

  /** Returns the term in {@link Field#SURNAME} for a word. */
  public static String surname(AnalyzedWord word) {
    return word.spelling().toLowerCase(Locale.ROOT);
  }

  /** Returns the headings that a passage gives to a field. */
  public static List<Heading> of(Passage passage, Field field) {
    if (!field.holdsHeadings() || !passage.isIn(field)) {
      return List.of();
    }
    List<Heading> headings = new ArrayList<>(2);
    switch (field) {
      case SURNAME -> addSurnames(passage, headings);
      case WHOLE_TITLE -> addValue(passage.words(), headings);
      case SUBTITLE -> addParts(passage, TITLE_SEPARATORS, headings);
      default -> {
        addValue(passage.words(), headings);
        addParts(passage, SEPARATORS, headings);
      }
    }
    return headings;
  }

  private static void addParts(Passage passage, String separators, List<Heading> headings) {
    List<AnalyzedWord> words = passage.words();
    int first = 0;
    for (int i = 1; i < words.size(); i++) {
      if (separates(passage.text(), words.get(i - 1).end(), words.get(i).start(), separators)) {
        addValue(words.subList(first, i), headings);
        first = i;
      }
    }
    if (first > 0) {
      addValue(words.subList(first, words.size()), headings);
    }
  }

  /** A dash separates, and a lone hyphen joins. */
  private static boolean separates(String text, int from, int to, String separators) {
    for (int at = from; at < to; at++) {
      char c = text.charAt(at);
      boolean dash = c == '–' || c == '-';
      if (dash
          ? text.charAt(at - 1) == ' ' || text.charAt(at - 1) == '-'
          : c != ' ' && separators.indexOf(c) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static void addValue(List<AnalyzedWord> words, List<Heading> headings) {
    if (!words.isEmpty() && words.size() <= MAX_WORDS) {
      List<String> stems = new ArrayList<>(words.size());
      words.forEach(word -> stems.add(word.term()));
      headings.add(
          new Heading(term(stems), words.get(0).start(), words.get(words.size() - 1).end()));
    }
  }

  private static void addSurnames(Passage passage, List<Heading> surnames) {
    List<AnalyzedWord> words = passage.words();

    int first = 0;
    boolean found = false;
    for (int i = 1; i <= words.size(); i++) {
      String gap =
          i == words.size()
              ? ";"
              : passage.text().substring(words.get(i - 1).end(), words.get(i).start());
      if (!gap.equals(" ")) {
        boolean next = NEXT_AUTHOR.matcher(gap).find();
        if (!found && (next || AFTER_SURNAME.matcher(gap).find())) {
          addSurname(passage.text(), words.subList(first, i), surnames);
          found = true;
        }
        if (next) {
          first = i;
          found = false;
        }
      }
    }
  }

  /** Takes a name's last capitalised word, passing over honours such as OM. */
  private static void addSurname(String text, List<AnalyzedWord> name, List<Heading> surnames) {
    AnalyzedWord surname = name.get(name.size() - 1);
    for (AnalyzedWord word : name) {
      boolean honour =
          word.end() - word.start() <= 3 && !Character.isLowerCase(text.charAt(word.end() - 1));
      if (!honour && Character.isUpperCase(text.charAt(word.start()))) {
        surname = word;
      }
    }
    surnames.add(new Heading(surname(surname), surname.start(), surname.end()));
  }
}
