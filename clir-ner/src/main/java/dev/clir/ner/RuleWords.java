package dev.clir.ner;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.support.Mapped;
import dev.clir.ner.internal.LookupKeys;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A language's words for the rules, read from {@code LANG-rules.txt}. A line of that file is {@code
 * ROLE: item, item}; an item is spellings apart by "|", then perhaps "=value" or "=first:last".
 */
final class RuleWords {
  /** A word or phrase, spelt as {@link LookupKeys#of} spells it. */
  record Term(String text, long value, long last) {}

  private static final Map<Language, RuleWords> LOADED = new ConcurrentHashMap<>();

  /** By role and first character, longest first. */
  private final Map<Role, Map<Character, List<Term>>> terms = new EnumMap<>(Role.class);

  private final BitSet openings = new BitSet();

  private RuleWords(Language language) {
    ByteBuffer file = Mapped.resource(RuleWords.class, language.code() + "-rules.txt");
    byte[] bytes = new byte[file.remaining()];
    file.get(bytes);
    for (String line : new String(bytes, StandardCharsets.UTF_8).split("\n", -1)) {
      int colon = line.indexOf(':');
      if (colon > 0 && !line.startsWith("#")) {
        String items = line.substring(colon + 1);
        addAll(
            Role.valueOf(line.substring(0, colon)),
            LookupKeys.of(language == Language.CHINESE ? FoldedText.fold(items, language) : items));
      }
    }
  }

  static RuleWords of(Language language) {
    return LOADED.computeIfAbsent(language, RuleWords::new);
  }

  /** Returns the terms in a role that start with a character, longest first. */
  List<Term> terms(Role role, char first) {
    Map<Character, List<Term>> byFirst = terms.get(role);
    return byFirst == null ? List.of() : byFirst.getOrDefault(first, List.of());
  }

  /** Returns false for most places where no date or number starts; a quick first test. */
  boolean mayStart(String key, int offset) {
    char c = key.charAt(offset);
    return RuleScanner.isDigit(c)
        || c == '\''
        || HanNumerals.isNumeral(c)
        || openings.get(opening(key, offset));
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
  boolean is(Role role, String key) {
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
