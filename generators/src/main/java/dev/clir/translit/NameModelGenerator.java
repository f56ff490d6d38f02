package dev.clir.translit;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.TextSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Rebuilds the name models that clir-translit ships. From the repository's root:
 *
 * <pre>
 * generators/run NameModelGenerator DATA zh ECDICT_CSV
 * generators/run NameModelGenerator DATA ja
 * </pre>
 *
 * <p>The Chinese model reads the pinyin table, so run {@code PinyinTableGenerator} first if that is
 * to change.
 */
public final class NameModelGenerator {
  private static final Path RESOURCES =
      Path.of("clir-translit/src/main/resources/dev/clir/translit");

  private static final String WIKIDATA = "Wikidata's person names (Merhav and Ash 2018)";

  /** There are far fewer loanwords than names, so each is repeated in training. */
  private static final int LOANWORD_REPEATS = 4;

  private NameModelGenerator() {}

  /** Takes the data folder and what to rebuild. */
  public static void main(String[] args) throws IOException {
    Path data = Path.of(args[0]);
    switch (args[1]) {
      case "zh" -> chinese(data, Path.of(args[2]));
      case "ja" -> japanese(data);
      default -> throw new IllegalArgumentException("expected zh or ja: " + args[1]);
    }
  }

  private static void chinese(Path data, Path ecdict) throws IOException {
    List<NamePair> pairs = new ArrayList<>(read(data.resolve("names/zh.train.tsv")));
    pairs.addAll(EcdictNamePairs.read(ecdict));
    NameTrainer.fromScratch(Language.CHINESE)
        .note("data", WIKIDATA + "; ECDICT's names")
        .note("licence", "CC0 (Wikidata); MIT (ECDICT)")
        .note("rebuild", "generators/run NameModelGenerator DATA zh ECDICT_CSV")
        .train(withoutTestNames(pairs, data, Language.CHINESE).stream().distinct().toList())
        .save(RESOURCES.resolve("zh.bin"));
  }

  private static void japanese(Path data) throws IOException {
    List<NamePair> names = read(data.resolve("names/ja.train.tsv"));
    List<NamePair> pairs = new ArrayList<>(withoutTestNames(names, data, Language.JAPANESE));
    NameModel first = NameTrainer.fromScratch(Language.JAPANESE).train(pairs.subList(0, 12_000));
    List<NamePair> loanwords =
        LoanwordMiner.mine(read(data.resolve("parallel/tatoeba.ja-en.tsv.gz")), first);
    for (int i = 0; i < LOANWORD_REPEATS; i++) {
      pairs.addAll(withoutTestNames(loanwords, data, Language.JAPANESE));
    }
    NameTrainer.fromScratch(Language.JAPANESE)
        .note("data", WIKIDATA + "; " + loanwords.size() + " loanwords found in Tatoeba")
        .note("licence", "CC0 (Wikidata); CC BY 2.0 (Tatoeba)")
        .note("rebuild", "generators/run NameModelGenerator DATA ja")
        .train(pairs)
        .save(RESOURCES.resolve("ja.bin"));
  }

  /** Drops every pair that has either side of a test pair, in either script and any case. */
  private static List<NamePair> withoutTestNames(List<NamePair> pairs, Path data, Language language)
      throws IOException {
    Set<String> testNames = new HashSet<>();
    for (NamePair test : read(data.resolve("names/" + language.code() + ".test.tsv"))) {
      testNames.add(key(test.foreign(), language));
      testNames.add(key(test.english(), language));
    }
    return pairs.stream()
        .map(pair -> new NamePair(key(pair.foreign(), language), key(pair.english(), language)))
        .filter(pair -> !testNames.contains(pair.foreign()) && !testNames.contains(pair.english()))
        .toList();
  }

  private static String key(String name, Language language) {
    return FoldedText.fold(name, language).toLowerCase(Locale.ROOT);
  }

  private static List<NamePair> read(Path file) throws IOException {
    return NamePair.read(TextSource.of(file));
  }
}
