package dev.clir.retrieval.internal.language;

import dev.clir.core.AtomicFiles;
import dev.clir.core.FoldedText;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import dev.clir.dict.Dictionaries;
import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.retrieval.internal.wordnet.WordNet;
import dev.clir.segment.Segmenter;
import dev.clir.segment.Token;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Rebuilds the tables that translate suggested terms into the user's language: for each English
 * word, the foreign words that most often share a Tatoeba sentence pair with it, by Dice's
 * coefficient.
 *
 * <p>Usage, from the root of a checkout: {@code generators/run UsualWordsGenerator DATA}
 */
public final class UsualWordsGenerator {
  private static final String FOLDER =
      "clir-retrieval/src/main/resources/dev/clir/retrieval/internal/language";
  private static final int KEPT = 2;
  private static final double MIN_DICE = 0.12;

  private static final Pattern ENDING = Pattern.compile("(e|er|es|s)$");

  private final QueryLanguage profile;
  private final Segmenter segmenter;
  private final EnglishAnalysis english = EnglishAnalysis.of(true);
  private final Map<String, String> baseForms = new HashMap<>();
  private final Map<String, Integer> englishCounts = new HashMap<>();
  private final Map<String, Integer> foreignCounts = new HashMap<>();
  private final Map<String, Map<String, Integer>> together = new TreeMap<>();
  private final Map<String, Map<String, Integer>> spellings = new HashMap<>();

  private UsualWordsGenerator(QueryLanguage profile) {
    this.profile = profile;
    this.segmenter = profile.segmenter(() -> Dictionaries.builtIn(profile.language()));
  }

  /** Writes a table for each language into the source tree. */
  public static void main(String[] args) throws IOException {
    for (QueryLanguage profile : QueryLanguage.foreign()) {
      String code = profile.language().code();
      UsualWordsGenerator words = new UsualWordsGenerator(profile);
      Path pairs = Path.of(args[0], "parallel", "tatoeba." + code + "-en.tsv.gz");
      try (LineReader lines = TextSource.of(pairs).open()) {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
          String[] pair = line.split("\t", -1);
          words.count(words.foreignWords(pair[0]), words.englishWords(pair[1]));
        }
      }
      AtomicFiles.writeText(Path.of(FOLDER, code + "-usual.tsv"), words::write);
    }
  }

  private Set<String> foreignWords(String sentence) {
    Set<String> words = new HashSet<>();
    String text = FoldedText.fold(sentence, profile.language());
    for (Token token : segmenter.segment(text)) {
      if (token.isWord() && !token.partOfSpeech().isFunctionWord()) {
        String base = token.baseForms().isEmpty() ? token.text() : token.baseForms().get(0);
        String key = base.toLowerCase(Locale.ROOT);
        String word =
            Character.isUpperCase(token.text().charAt(0)) ? EnglishAnalysis.capitalize(key) : key;
        words.add(key);
        // A capital at the start of a sentence says nothing about the word.
        spellings
            .computeIfAbsent(key, unused -> new TreeMap<>())
            .merge(word, token.start() > 1 ? 100 : 1, Integer::sum);
      }
    }
    return words;
  }

  private Set<String> englishWords(String sentence) {
    Set<String> words = new HashSet<>();
    english
        .words(sentence)
        .forEach(word -> words.add(baseForms.computeIfAbsent(word.spelling(), WordNet::baseForm)));
    words.removeIf(word -> word.length() < 3 || !WordNet.contains(word));
    return words;
  }

  private void count(Set<String> foreign, Set<String> words) {
    foreign.forEach(word -> foreignCounts.merge(word, 1, Integer::sum));
    for (String word : words) {
      englishCounts.merge(word, 1, Integer::sum);
      Map<String, Integer> row = together.computeIfAbsent(word, unused -> new HashMap<>());
      foreign.forEach(other -> row.merge(other, 1, Integer::sum));
    }
  }

  /** Gives "rot" the score of "rote", where both go with the English. */
  private static void preferUninflected(Map<String, Double> dice) {
    for (Map.Entry<String, Double> form : new TreeMap<>(dice).entrySet()) {
      String bare = ENDING.matcher(form.getKey()).replaceFirst("");
      if (bare.length() < form.getKey().length()
          && 4 * dice.getOrDefault(bare, 0.0) >= form.getValue()) {
        dice.merge(bare, form.getValue(), Math::max);
        dice.remove(form.getKey());
      }
    }
  }

  private void write(Writer out) throws IOException {
    out.write(
        """
        # clir usual words 1: English, a foreign word, their Dice coefficient in hundredths
        # data: Tatoeba's sentence pairs
        # licence: CC BY 2.0
        # rebuild: generators/run UsualWordsGenerator DATA
        """);
    for (Map.Entry<String, Map<String, Integer>> row : together.entrySet()) {
      Map<String, Double> dice = new TreeMap<>();
      int own = englishCounts.getOrDefault(row.getKey(), 0);
      // The 3 keeps two words that met once or twice from seeming a sure pair.
      row.getValue()
          .forEach((f, n) -> dice.put(f, 2.0 * n / (3 + own + foreignCounts.getOrDefault(f, 0))));
      if (profile.usesLatin()) {
        preferUninflected(dice);
      }
      double floor = Math.max(MIN_DICE, dice.values().stream().reduce(0.0, Math::max) / 2);
      for (Map.Entry<String, Double> pair :
          dice.entrySet().stream()
              .filter(e -> e.getValue() >= floor)
              .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
              .limit(KEPT)
              .toList()) {
        Map<String, Integer> written = spellings.getOrDefault(pair.getKey(), Map.of());
        String word = Collections.max(written.entrySet(), Map.Entry.comparingByValue()).getKey();
        out.write(row.getKey() + "\t" + word + "\t" + Math.round(100 * pair.getValue()) + "\n");
      }
    }
  }
}
