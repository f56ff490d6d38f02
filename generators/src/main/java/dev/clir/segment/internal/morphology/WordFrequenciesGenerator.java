package dev.clir.segment.internal.morphology;

import dev.clir.core.Language;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import dev.clir.segment.internal.TextUnits;
import dev.clir.segment.internal.words.WordTrie;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Builds the shipped {@link WordFrequencies}. A word's class is guessed from the words before it.
 */
public final class WordFrequenciesGenerator {
  // Words that come before nouns; in German, only before those in the singular.
  private static final Set<String> BEFORE_SPANISH_NOUNS =
      words("el un una unos unas del al mi mis tu tus su sus estos estas esa ese de en con");
  private static final Set<String> BEFORE_GERMAN_NOUNS =
      words("ein eine einer das kein mein dein sein unser jede jeder zur im am");
  private static final Set<String> BEFORE_ENGLISH_NOUNS = words("the a an my your his our their");

  private static final Set<String> SPANISH_ARTICLES = words("la las los");
  private static final Set<String> BEFORE_ADJECTIVES =
      words("es son era soy eres somos está están estoy estaba estamos estás muy tan demasiado");

  private static final class Uses {
    int all;
    int lower;
    int capital;
    int asNoun;
    int afterArticle;
    int asAdjective;
  }

  private final Language language;
  private final Set<String> beforeNouns;
  private final boolean capitalizesNouns;
  private final Map<String, Uses> uses = new HashMap<>();

  private WordFrequenciesGenerator(
      Language language, Set<String> beforeNouns, boolean capitalizesNouns) {
    this.language = language;
    this.beforeNouns = beforeNouns;
    this.capitalizesNouns = capitalizesNouns;
  }

  /** Takes the folder of the Tatoeba files, and the folder to write to. */
  public static void main(String[] args) throws IOException {
    Path spanish = Path.of(args[0], "tatoeba.es-en.tsv.gz");
    Path german = Path.of(args[0], "tatoeba.de-en.tsv.gz");
    new WordFrequenciesGenerator(Language.SPANISH, BEFORE_SPANISH_NOUNS, false)
        .read(spanish, 0)
        .write(args[1], 2);
    new WordFrequenciesGenerator(Language.GERMAN, BEFORE_GERMAN_NOUNS, true)
        .read(german, 0)
        .write(args[1], 2);
    new WordFrequenciesGenerator(Language.ENGLISH, BEFORE_ENGLISH_NOUNS, false)
        .read(spanish, 1)
        .read(german, 1)
        .write(args[1], 3);
  }

  private WordFrequenciesGenerator read(Path file, int column) throws IOException {
    try (LineReader lines = TextSource.of(file).open()) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        count(TextUnits.of(line.split("\t", -1)[column], language));
      }
    }
    return this;
  }

  private void count(TextUnits units) {
    String previous = "";
    for (int unit = 0; unit < units.count(); unit++) {
      String text = units.folded(unit, unit + 1);
      if (!text.chars().allMatch(Character::isLetter)) {
        previous = "";
        continue;
      }
      String word = text.toLowerCase(Locale.ROOT);
      Uses use = uses.computeIfAbsent(word, unused -> new Uses());
      use.all++;
      use.lower += text.equals(word) ? 1 : 0;
      use.capital += !text.equals(word) && !previous.isEmpty() ? 1 : 0;
      use.asNoun += beforeNouns.contains(previous) ? 1 : 0;
      use.afterArticle += SPANISH_ARTICLES.contains(previous) ? 1 : 0;
      use.asAdjective += BEFORE_ADJECTIVES.contains(previous) ? 1 : 0;
      previous = word;
    }
  }

  private int flags(String word, Uses use) {
    boolean capital = use.capital > use.lower;
    if (capitalizesNouns) {
      int declined = lower(word + "es") + lower(word + "em") + lower(word + "er");
      return (capital ? WordFrequencies.NOUN : 0)
          | (capital && use.asNoun > 0.04 * use.all ? WordFrequencies.BASE : 0)
          | (use.lower > 0 && (declined > 20 || 2 * declined > lower(word + "t"))
              ? WordFrequencies.ADJECTIVE
              : 0);
    }
    // La, las and los are also the objects of verbs, so it takes more of them.
    boolean noun = use.asNoun + 0.4 * use.afterArticle > 0.2 * use.all;
    return (capital ? WordFrequencies.BASE : 0)
        | (noun ? WordFrequencies.NOUN : 0)
        | (use.asAdjective > 0.08 * use.all ? WordFrequencies.ADJECTIVE : 0);
  }

  private int lower(String word) {
    Uses use = uses.get(word);
    return use == null ? 0 : use.lower;
  }

  private void write(String folder, int minCount) throws IOException {
    Map<String, Integer> values = new HashMap<>();
    uses.forEach(
        (word, use) -> {
          if (use.all >= minCount) {
            int level = Integer.SIZE - Integer.numberOfLeadingZeros(use.all);
            values.put(word, level | flags(word, use));
          }
        });
    WordFrequencies.FORMAT.write(
        Path.of(folder, WordFrequencies.fileName(language)),
        Map.of(
            "data", "word counts from Tatoeba's sentences, by its volunteers",
            "licence", "CC BY 2.0",
            "rebuild", "clir-segment/rebuild-models DATA",
            "words", Integer.toString(values.size())),
        WordTrie.of(values)::write);
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }
}
