package dev.clir.dict.internal.read;

import dev.clir.core.support.WordLists;
import dev.clir.dict.internal.compiled.EnglishWordList;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cleans an English gloss, written for a reader, into terms that can be searched for. */
final class EnglishGlosses {
  /** Longer glosses are definitions, which no caption repeats. */
  private static final int MAX_WORDS = 8;

  /** Placeholders such as "sth", and editors' abbreviations. */
  private static final Set<String> PLACEHOLDERS =
      WordLists.words(EnglishGlosses.class, "en-placeholders.txt");

  private static final Set<String> OBJECTS = Set.of("something", "someone", "somebody", "or");
  private static final Set<String> OPENERS = Set.of("to", "a", "an", "the", "be");
  private static final Pattern EXAMPLE =
      Pattern.compile("\\b(?:e\\.g\\.|i\\.e\\.|such as|as in|cf\\.|abbr\\.).*");
  private static final Pattern SEPARATOR = Pattern.compile("[\\s/\"“”!?*_=<>|]+|\\.{2,}|…");

  /** The start of a definition that names a place and says where it is. Group 1 is the name. */
  private static final Pattern LOCATED_NAME =
      Pattern.compile("(\\p{Lu}\\S*(?: \\p{Lu}\\S*){1,3}) (?:in|on|at|near|between) ");

  private static final Pattern SLASHED = Pattern.compile("/\\S*");

  private EnglishGlosses() {}

  /** Returns the text without anything in round, square or curly brackets, nested or not. */
  static String withoutBrackets(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '(', '[', '{', '（', '【', '〔' -> depth++;
        case ')', ']', '}', '）', '】', '〕' -> depth = Math.max(0, depth - 1);
        default -> {
          if (depth == 0) {
            plain.append(c);
          }
        }
      }
    }
    return plain.toString();
  }

  /**
   * Returns the terms of one gloss: "to put on or wear (a hat)" gives "put on" and "wear". What
   * follows the comma after a name describes it, so "Oban, a town in Scotland" gives "Oban".
   */
  static List<String> terms(String gloss) {
    String plain = withoutBrackets(gloss).replace('’', '\'').strip();
    if (plain.indexOf('.') >= 0 || plain.contains(" as ")) {
      plain = EXAMPLE.matcher(plain).replaceFirst("");
    }
    List<String> terms = new ArrayList<>();
    for (String clause : plain.split(", |: ", -1)) {
      List<String> alternatives = List.of(clause.split(" or ", -1));
      for (String alternative : alternatives) {
        String term = term(alternative);
        if (!term.isEmpty() && !terms.contains(term)) {
          terms.add(term);
        }
      }
      if (terms.isEmpty() || isName(terms.get(0)) || words(clause) > 3) {
        break;
      }
    }
    return terms;
  }

  /** Returns a phrase without its opening "to" or article, placeholders and foreign script. */
  static String term(String phrase) {
    List<String> words = new ArrayList<>();
    for (String word : SEPARATOR.split(phrase, -1)) {
      if (!PLACEHOLDERS.contains(word) && isLatin(word)) {
        words.add(trim(word));
      }
    }
    while (words.size() > 1 && OPENERS.contains(words.get(0))) {
      words.remove(0);
    }
    while (words.size() > 1 && OBJECTS.contains(words.get(words.size() - 1))) {
      words.remove(words.size() - 1);
    }
    String term = String.join(" ", words);
    if (words.size() <= MAX_WORDS) {
      return term;
    }
    Matcher place = LOCATED_NAME.matcher(term);
    return place.lookingAt() ? place.group(1) : "";
  }

  /**
   * Returns how likely a term is to be the one that a caption uses, from 1 down. Each further word
   * makes it more of a definition, and a word under 30 in a million is a little less likely.
   */
  static double plausibility(String term) {
    double brevity = isName(term) ? 1 : Math.pow(0.6, words(term) - 1);
    return brevity * Math.pow(Math.min(1, EnglishWordList.frequency(term) / 30), 0.15);
  }

  /** Returns the stripped parts between separators that are outside brackets. */
  static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int i = 0, depth = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      // A bracket that never closes must not swallow the rest.
      if ((c == '(' && text.indexOf(')', i) > 0) || c == '{' || c == '[') {
        depth++;
      } else if (c == ')' || c == '}' || c == ']') {
        depth = Math.max(0, depth - 1);
      } else if (c == separator && depth == 0) {
        parts.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    parts.add(text.substring(start).strip());
    return parts;
  }

  /**
   * Keeps the first of the alternatives separated by slashes: "tyre/tire lever" gives "tyre lever".
   */
  static String firstOfSlashed(String gloss) {
    return gloss.indexOf('/') < 0 ? gloss : SLASHED.matcher(gloss).replaceAll("");
  }

  static boolean isName(String term) {
    return !term.isEmpty() && Character.isUpperCase(term.charAt(0));
  }

  static int words(String term) {
    int words = 1;
    for (int at = term.indexOf(' '); at >= 0; at = term.indexOf(' ', at + 1)) {
      words++;
    }
    return words;
  }

  /** Returns whether a word has a letter or digit, and no East Asian character. */
  private static boolean isLatin(String word) {
    boolean found = false;
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (c >= 0x2E80) {
        return false;
      }
      found |= Character.isLetterOrDigit(c);
    }
    return found;
  }

  private static String trim(String word) {
    int start = 0;
    int end = word.length();
    while (!Character.isLetterOrDigit(word.charAt(start))) {
      start++;
    }
    while (!Character.isLetterOrDigit(word.charAt(end - 1))) {
      end--;
    }
    return word.substring(start, end);
  }
}
