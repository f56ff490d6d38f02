package dev.clir.segment;

import dev.clir.core.Language;
import dev.clir.core.support.WordLists;
import dev.clir.segment.internal.words.KeyedWordLists;
import dev.clir.segment.internal.words.KeyedWordLists.Row;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A generic language's section of {@code generic-languages.txt}: its function words, and the affix
 * rules that guess a word's base forms. Immutable.
 *
 * <p>Lucene's analysers do not do this job. A stem such as "собак" is no headword of a user's
 * glossary; a third of these languages have no stemmer; and the stop lists give no word classes,
 * and hold words that describe pictures, such as "orang" (person) and "besar" (large).
 */
final class GenericGrammar {
  /** Where an affix goes, and how many letters it must leave. */
  private enum Kind {
    PREFIX(3),
    /** One of several that may follow each other: şapka-lı-lar. */
    SUFFIX(2),
    /** An inflection, of which a word has one. */
    ENDING(3);

    final int minStem;

    Kind(int minStem) {
      this.minStem = minStem;
    }
  }

  private record Rule(Kind kind, String affix, List<String> replacements) {}

  private static final Map<String, List<String>> SECTIONS =
      WordLists.sections(GenericGrammar.class, "generic-languages.txt");

  private static final int MAX_SUFFIXES = 3;
  private static final int MAX_LENGTH = 40;

  /** Shortest affix first, so that the forms nearest to the word come first. */
  private final List<Rule> rules = new ArrayList<>();

  GenericGrammar(Language language) {
    for (Row row : rows(language)) {
      if (isRule(row)) {
        row.words().forEach(rule -> add(Kind.valueOf(row.key()), rule));
      }
    }
    rules.sort(Comparator.comparingInt(rule -> rule.affix.length()));
  }

  static List<Row> functionWords(Language language) {
    return rows(language).stream().filter(row -> !isRule(row)).toList();
  }

  private static List<Row> rows(Language language) {
    return KeyedWordLists.parse(SECTIONS.getOrDefault(language.code(), List.of()));
  }

  private static boolean isRule(Row row) {
    return row.words().get(0).contains(">");
  }

  private void add(Kind kind, String rule) {
    String[] sides = rule.split(">", -1);
    for (String affix : sides[0].split("\\|", -1)) {
      rules.add(new Rule(kind, affix, List.of(sides[1].split("\\|", -1))));
    }
  }

  /** Returns a word in lower case, and then what the rules make of it. Most are not real words. */
  List<String> baseForms(String word) {
    Set<String> forms = new LinkedHashSet<>(List.of(word));
    if (word.length() <= MAX_LENGTH) {
      apply(Kind.ENDING, forms);
      for (int i = 0; i < MAX_SUFFIXES; i++) {
        apply(Kind.SUFFIX, forms);
      }
      apply(Kind.PREFIX, forms);
    }
    return List.copyOf(forms);
  }

  private void apply(Kind kind, Set<String> forms) {
    boolean leading = kind == Kind.PREFIX;
    for (String form : List.copyOf(forms)) {
      for (Rule rule : rules) {
        if (rule.kind == kind
            && (leading ? form.startsWith(rule.affix) : form.endsWith(rule.affix))) {
          int length = rule.affix.length();
          String stem =
              leading ? form.substring(length) : form.substring(0, form.length() - length);
          if (letters(stem) >= kind.minStem) {
            rule.replacements.forEach(other -> forms.add(leading ? other + stem : stem + other));
          }
        }
      }
    }
  }

  /** A Hangul syllable is two or three letters. */
  private static int letters(String stem) {
    return Normalizer.normalize(stem, Normalizer.Form.NFD).length();
  }
}
