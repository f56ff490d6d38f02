package dev.clir.ner.internal.rules;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.support.WordLists;
import dev.clir.ner.internal.EntityProfile;
import dev.clir.ner.internal.EntityProfile.Trait;
import dev.clir.ner.internal.LookupKeys;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The words and phrases that a language's rules match, read from {@code CODE-rules.txt}. A line of
 * that file is {@code ROLE: item, item}; an item is spellings separated by "|", then optionally
 * "=value" or "=first:last".
 */
public final class RuleWords {
  /** A word or phrase, normalised by {@link LookupKeys#of}, with its value or range of values. */
  public record Term(String text, long value, long last) {}

  private static final Map<Language, RuleWords> LOADED = new ConcurrentHashMap<>();

  final EntityProfile profile;

  /** By role and first character, longest first. */
  private final Map<Role, Map<Character, List<Term>>> terms = new EnumMap<>(Role.class);

  private final BitSet openings = new BitSet();

  private RuleWords(Language language) {
    profile = EntityProfile.of(language);
    for (String line : lines(language)) {
      int colon = line.indexOf(':');
      String items = line.substring(colon + 1);
      addAll(
          Role.valueOf(line.substring(0, colon)),
          LookupKeys.of(
              profile.has(Trait.HAS_TWO_SCRIPTS) ? FoldedText.fold(items, language) : items));
    }
  }

  private static List<String> lines(Language language) {
    if (!language.isGeneric()) {
      return WordLists.lines(RuleWords.class, language.code() + "-rules.txt");
    }
    Map<String, List<String>> sections = WordLists.sections(RuleWords.class, "generic-rules.txt");
    return Stream.of("*", language.code())
        .flatMap(name -> sections.getOrDefault(name, List.of()).stream())
        .toList();
  }

  public static RuleWords of(Language language) {
    return LOADED.computeIfAbsent(language, RuleWords::new);
  }

  /** Returns the terms with a role that start with a character, longest first. */
  public List<Term> terms(Role role, char first) {
    Map<Character, List<Term>> byFirst = terms.get(role);
    return byFirst == null ? List.of() : byFirst.getOrDefault(first, List.of());
  }

  /** Returns whether a term that opens a date or number may start here. It errs towards true. */
  public boolean mayOpenDateOrNumber(String key, int offset) {
    return openings.get(opening(key, offset));
  }

  /** Hashes the first character of a term, or the first three letters of a spaced word. */
  private static int opening(String key, int offset) {
    int hash = key.charAt(offset);
    int end = Math.min(key.length(), RuleScanner.isAlphabetic((char) hash) ? offset + 3 : 0);
    for (int i = offset + 1; i < end && RuleScanner.isAlphabetic(key.charAt(i)); i++) {
      hash = 31 * hash + key.charAt(i);
    }
    return hash & 0xFFFF;
  }

  /** Returns whether a whole key has a role. */
  public boolean is(Role role, String key) {
    if (!key.isEmpty()) {
      for (Term term : terms(role, key.charAt(0))) {
        if (term.text.equals(key)) {
          return true;
        }
      }
    }
    return false;
  }

  private void addAll(Role role, String items) {
    Map<Character, List<Term>> byFirst = terms.computeIfAbsent(role, unused -> new HashMap<>());
    for (String item : items.split(",", -1)) {
      String[] sides = item.strip().split("=", -1);
      String[] values = (sides.length > 1 ? sides[1] : "0").split(":", -1);
      long value = Long.parseLong(values[0]);
      long last = Long.parseLong(values[values.length - 1]);
      for (String spelling : sides[0].split("\\|", -1)) {
        List<Term> list = byFirst.computeIfAbsent(spelling.charAt(0), unused -> new ArrayList<>());
        int at = 0;
        while (at < list.size() && list.get(at).text.length() >= spelling.length()) {
          at++;
        }
        list.add(at, new Term(spelling, value, last));
        if (role.opensDateOrNumber()) {
          openings.set(opening(spelling, 0));
        }
      }
    }
  }
}
