package dev.clir.dict.internal.read;

import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import dev.clir.dict.internal.compiled.DictionaryEntries;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads the Ding dictionary. A line is one sense: bars separate a word, its inflections, compounds
 * and examples, which correspond in order, and semicolons separate synonyms.
 *
 * <pre>Hund {m} [zool.] | Hunde {pl} | einen Hund abrichten :: dog | dogs | to train a dog</pre>
 *
 * <p>Lines are in no order of importance, so a sense is weighted by how many parts its line has,
 * and by how common its English is.
 */
final class DingReader {
  static final String SEPARATOR = " :: ";

  /** A longer German phrase is an example sentence, which no query repeats. */
  private static final int MAX_WORDS = 3;

  /** The nth synonym on either side has the weight {@code n^-SYNONYM_DECAY}. */
  private static final double SYNONYM_DECAY = 0.75;

  /** The weight of the parts after a line's first. */
  private static final double DERIVED_WEIGHT = 0.5;

  private static final double UNUSUAL_WEIGHT = 0.3;

  /** A misspelling or old spelling in angle brackets, or an abbreviation between slashes. */
  private static final Pattern ASIDE = Pattern.compile("<[^<>]*>|(?<!\\S)/[^/\\s][^/]*/(?!\\S)");

  private static final Pattern UNUSUAL =
      Pattern.compile(
          "\\[(?:ugs|coll|slang|vulg|pej|übtr|fig|veraltet|veraltend|altertümlich|archaic|obs|dated"
              + "|rare|selten|poet|humor|hist|geh|formal|Bayr|Schw|Ös|Norddt|Süddt|Sc)\\b");

  private static final Pattern PRONOUNS =
      Pattern.compile("^(?:(?:I|he|she|it|we|they|you)[/ ])+(?:(?:has/had|has|had|would) )?");

  private static final Set<String> PERSONS = Set.of("ich", "du", "er", "sie", "es", "wir", "ihr");
  private static final Set<String> OBJECTS =
      Set.of("etw.", "jdn.", "jdm.", "jds.", "jd.", "sich", "…", "...");
  private static final Set<String> ARTICLES = Set.of("der", "die", "das", "ein", "eine");
  private static final Set<String> PREPOSITIONS =
      Set.of(
          "an", "auf", "aus", "bei", "durch", "für", "gegen", "in", "mit", "nach", "über", "um",
          "unter", "von", "vor", "zu", "als", "am", "beim", "im", "ins", "vom", "zum", "zur");

  private DingReader() {}

  static void read(TextSource source, DictionaryEntries entries) throws IOException {
    try (LineReader lines = source.open()) {
      for (String line; (line = lines.readLine()) != null; ) {
        if (line.isBlank() || line.startsWith("#")) {
          continue;
        }
        int separator = line.indexOf("::");
        if (separator < 0) {
          throw lines.error(
              "not a Ding entry",
              "write it as: Hund {m} | Hunde :: dog | dogs, or download it again");
        }
        String[] german = line.substring(0, separator).split("\\|", -1);
        String[] english = line.substring(separator + 2).split("\\|", -1);
        double weight = Math.sqrt(Math.min(german.length, 20) / 4.0);
        // Where the sides differ in length only the first parts are sure to correspond.
        for (int i = 0; i < (german.length == english.length ? german.length : 1); i++) {
          addPart(german[i], english[i], i == 0 ? weight : weight * DERIVED_WEIGHT, entries);
        }
      }
    }
  }

  private static void addPart(
      String german, String english, double weight, DictionaryEntries entries) {
    List<String> terms = null;
    List<Double> weights = new ArrayList<>();
    int position = 0;
    for (String synonym : EnglishGlosses.split(withoutAsides(german), ';')) {
      String headword = headword(synonym);
      double share = weight * Math.pow(++position, -SYNONYM_DECAY) * registerWeight(synonym);
      if (!headword.isEmpty()) {
        terms = terms == null ? terms(english, weights) : terms;
        for (int i = 0; i < terms.size(); i++) {
          entries.add(headword, terms.get(i), share * weights.get(i));
        }
      }
    }
  }

  /** Returns the English terms, and adds each one's weight to a list. */
  private static List<String> terms(String english, List<Double> weights) {
    List<String> terms = new ArrayList<>();
    int position = 0;
    for (String synonym : EnglishGlosses.split(withoutAsides(english), ';')) {
      double weight = Math.pow(++position, -SYNONYM_DECAY) * registerWeight(synonym);
      String plain =
          PRONOUNS.matcher(EnglishGlosses.withoutBrackets(synonym).strip()).replaceFirst("");
      for (String term : EnglishGlosses.terms(EnglishGlosses.firstOfSlashed(plain))) {
        terms.add(term);
        weights.add(weight * EnglishGlosses.plausibility(term));
      }
    }
    return terms;
  }

  /** Returns the word without its objects and pronouns; or nothing, for an example sentence. */
  private static String headword(String synonym) {
    List<String> words = new ArrayList<>();
    for (String choices : EnglishGlosses.withoutBrackets(synonym).strip().split(" ", -1)) {
      int slash = choices.indexOf('/');
      String word = slash < 0 ? choices : choices.substring(0, slash);
      if (OBJECTS.contains(word)) {
        if (!words.isEmpty() && PREPOSITIONS.contains(words.get(words.size() - 1))) {
          words.remove(words.size() - 1);
        }
      } else if (!word.isEmpty()) {
        words.add(word);
      }
    }
    if (words.size() > 1 && PERSONS.contains(words.get(0))) {
      // A conjugated form is worth having alone (sitzt), but not without its particle (steht auf).
      words.remove(0);
    } else if (words.size() > 1 && ARTICLES.contains(words.get(0))) {
      words.remove(0);
    }
    String headword = String.join(" ", words);
    boolean sentence =
        headword.chars().anyMatch(c -> "!?,".indexOf(c) >= 0) || headword.endsWith(".");
    return sentence || (words.size() > 1 && !isExpression(words)) ? "" : headword;
  }

  /**
   * Returns whether words make a set expression (Rad fahren, Rotes Meer). Longer runs, and those
   * that start as a prepositional phrase does, are glossed by idioms that a caption would not use.
   */
  private static boolean isExpression(List<String> words) {
    boolean noun = EnglishGlosses.isName(words.get(words.size() - 1));
    return words.size() <= (noun ? MAX_WORDS : 2) && !PREPOSITIONS.contains(words.get(0));
  }

  private static double registerWeight(String synonym) {
    return synonym.indexOf('[') >= 0 && UNUSUAL.matcher(synonym).find() ? UNUSUAL_WEIGHT : 1;
  }

  private static String withoutAsides(String text) {
    boolean any = text.indexOf('<') >= 0 || text.contains(" /");
    return any ? ASIDE.matcher(text).replaceAll("") : text;
  }
}
