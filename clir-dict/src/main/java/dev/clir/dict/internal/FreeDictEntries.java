package dev.clir.dict.internal;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Enters the articles of a dictionary in dictd or TEI form, which may run in either direction. */
final class FreeDictEntries {
  private static final String LANGUAGE =
      "(english|eng|spanish|spa|german|deu|japanese|jpn|chinese|zho)";
  private static final Pattern PAIR =
      Pattern.compile("(?<![a-z])" + LANGUAGE + " ?[-–] ?" + LANGUAGE + "(?![a-z])");

  private final Entries entries;
  private final boolean inverted;

  /**
   * Settles the direction.
   *
   * @param title the dictionary's own; if it names no pair of languages then the file's name may,
   *     and otherwise the headwords are taken to be the foreign side
   * @throws InputException if the pair is another
   */
  FreeDictEntries(String title, String name, Entries entries) {
    this.entries = entries;
    String file = name.substring(name.lastIndexOf('/') + 1);
    Matcher pair = PAIR.matcher((title + " " + file).toLowerCase(Locale.ROOT));
    if (!pair.find()) {
      inverted = false;
      return;
    }
    Language from = language(pair.group(1));
    Language to = language(pair.group(2));
    inverted = from == Language.ENGLISH;
    if (!inverted && to != Language.ENGLISH) {
      throw InputException.in(name, "has no English side", "use a dictionary to or from English");
    }
    Language foreign = inverted ? to : from;
    if (foreign != entries.language()) {
      throw Format.otherLanguage(name, foreign.code(), entries.language());
    }
  }

  private static Language language(String name) {
    return switch (name) {
      case "spanish", "spa" -> Language.SPANISH;
      case "german", "deu" -> Language.GERMAN;
      case "japanese", "jpn" -> Language.JAPANESE;
      case "chinese", "zho" -> Language.CHINESE;
      default -> Language.ENGLISH;
    };
  }

  /** Adds an article: a headword, and for each of its senses the translations. */
  void add(String headword, List<List<String>> senses) {
    int number = 0;
    for (List<String> sense : senses) {
      number += sense.isEmpty() ? 0 : 1;
      for (String translation : sense) {
        // Within a sense the order is the alphabet's, and says nothing.
        double weight = 1 / Math.sqrt((double) number * sense.size());
        String foreign = Glosses.withoutBrackets(inverted ? translation : headword);
        String english = (inverted ? headword : translation).replace('‐', '-');
        for (String term : Glosses.terms(english)) {
          String spaced = English.withSpaces(term);
          entries.add(foreign, spaced, weight * Glosses.plausibility(spaced));
        }
      }
    }
  }
}
