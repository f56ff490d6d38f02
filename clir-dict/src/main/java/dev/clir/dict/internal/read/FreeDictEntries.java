package dev.clir.dict.internal.read;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.dict.internal.DictionaryProfile;
import dev.clir.dict.internal.compiled.DictionaryEntries;
import dev.clir.dict.internal.compiled.DictionaryFile;
import dev.clir.dict.internal.compiled.EnglishWordList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adds the articles of a dictionary in dictd or TEI form, which may run in either direction. */
final class FreeDictEntries {
  private static final Map<String, Language> LANGUAGES = languagesByName();
  private static final String LANGUAGE = "(" + String.join("|", LANGUAGES.keySet()) + ")";
  private static final Pattern PAIR =
      Pattern.compile("(?<![a-z])" + LANGUAGE + " ?[-–] ?" + LANGUAGE + "(?![a-z])");

  private final DictionaryEntries entries;
  private final boolean inverted;

  /**
   * Decides the direction.
   *
   * @param title the dictionary's own; if it names no pair of languages then the file's name may,
   *     and otherwise the headwords are taken to be the foreign side
   * @throws InputException if it is for another pair of languages
   */
  FreeDictEntries(String title, String name, DictionaryEntries entries) {
    this.entries = entries;
    String file = name.substring(name.lastIndexOf('/') + 1);
    Matcher pair = PAIR.matcher((title + " " + file).toLowerCase(Locale.ROOT));
    if (!pair.find()) {
      inverted = false;
      return;
    }
    Language from = Objects.requireNonNull(LANGUAGES.get(pair.group(1)));
    Language to = Objects.requireNonNull(LANGUAGES.get(pair.group(2)));
    inverted = DictionaryProfile.of(from).isTarget();
    if (!inverted && !DictionaryProfile.of(to).isTarget()) {
      throw InputException.in(name, "has no English side", "use a dictionary to or from English");
    }
    Language foreign = inverted ? to : from;
    if (foreign != entries.language()) {
      throw DictionaryFile.otherLanguage(name, foreign.code(), entries.language());
    }
  }

  private static Map<String, Language> languagesByName() {
    Map<String, Language> languages = new HashMap<>();
    for (Language language : Language.values()) {
      DictionaryProfile.of(language).freeDictNames().forEach(name -> languages.put(name, language));
    }
    return languages;
  }

  /** Adds an article: a headword, and for each of its senses the translations. */
  void add(String headword, List<List<String>> senses) {
    int number = 0;
    for (List<String> sense : senses) {
      number += sense.isEmpty() ? 0 : 1;
      for (String translation : sense) {
        // Within a sense the order is alphabetical, so it is ignored.
        double weight = 1 / Math.sqrt((double) number * sense.size());
        String foreign = EnglishGlosses.withoutBrackets(inverted ? translation : headword);
        String english = (inverted ? headword : translation).replace('‐', '-');
        for (String term : EnglishGlosses.terms(english)) {
          String spaced = EnglishWordList.withSpaces(term);
          entries.add(foreign, spaced, weight * EnglishGlosses.plausibility(spaced));
        }
      }
    }
  }
}
