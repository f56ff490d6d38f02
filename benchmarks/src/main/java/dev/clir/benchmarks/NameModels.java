package dev.clir.benchmarks;

import com.ibm.icu.text.Transliterator;
import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.TextSource;
import dev.clir.translit.NameModel;
import dev.clir.translit.NamePair;
import dev.clir.translit.NameTrainer;
import dev.clir.translit.internal.script.CharacterTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Rebuilds the files that clir-translit ships. From the repository's root:
 *
 * <pre>
 * benchmarks/run NameModels DATA characters
 * benchmarks/run NameModels DATA zh ECDICT_CSV
 * benchmarks/run NameModels DATA ja
 * </pre>
 *
 * <p>The Chinese model reads the character table, so build the project again between the first two.
 */
public final class NameModels {
  private static final Path RESOURCES =
      Path.of("clir-translit/src/main/resources/dev/clir/translit");

  private static final String WIKIDATA = "Wikidata's person names (Merhav and Ash 2018)";

  /** There are far fewer loanwords than names, so each is shown several times. */
  private static final int LOANWORD_REPEATS = 4;

  private NameModels() {}

  /** Takes the data folder and what to rebuild. */
  public static void main(String[] args) throws IOException {
    Path data = Path.of(args[0]);
    switch (args[1]) {
      case "characters" -> characters(data);
      case "zh" -> chinese(data, Path.of(args[2]));
      case "ja" -> japanese(data);
      default -> throw new IllegalArgumentException("expected characters, zh or ja: " + args[1]);
    }
  }

  private static void characters(Path data) throws IOException {
    List<String> sentences = new ArrayList<>();
    for (NamePair pair : read(data.resolve("parallel/tatoeba.zh-en.tsv.gz"))) {
      sentences.add(pair.foreign());
    }
    sentences.addAll(Files.readAllLines(data.resolve("chinese/hans.train.words")));
    // A character counts once in each context, or Tatoeba's Tom and Mary would be ordinary words.
    Set<String> contexts = new HashSet<>();
    for (String sentence : sentences) {
      String text = "^" + FoldedText.fold(sentence, Language.CHINESE).replace(" ", "") + "$";
      for (int i = 1; i + 1 < text.length(); i++) {
        if (Character.isIdeographic(text.charAt(i))) {
          contexts.add(text.substring(i - 1, i + 2));
        }
      }
    }
    double[] counts = new double[Character.MAX_VALUE + 1];
    contexts.forEach(context -> counts[context.charAt(1)]++);
    Transliterator pinyin = Transliterator.getInstance("Han-Latin");
    CharacterTable.write(
        RESOURCES.resolve("internal/script/characters.bin"),
        Map.of(
            "data", "ICU's Han-Latin readings; counts from Tatoeba and UD Chinese GSD",
            "licence", "Unicode-3.0 (ICU); CC BY 2.0 (Tatoeba); CC BY-SA 4.0 (UD Chinese GSD)",
            "rebuild", "benchmarks/run NameModels DATA characters"),
        c ->
            Normalizer.normalize(pinyin.transliterate(Character.toString(c)), Normalizer.Form.NFD)
                .replace("u\u0308", "v")
                .replaceAll("[^a-z]", ""),
        c -> (counts[c] + 1) / contexts.size());
  }

  private static void chinese(Path data, Path ecdict) throws IOException {
    List<NamePair> pairs = new ArrayList<>(read(data.resolve("names/zh.train.tsv")));
    pairs.addAll(EcdictNames.read(ecdict));
    NameTrainer.fromScratch(Language.CHINESE)
        .note("data", WIKIDATA + "; ECDICT's names")
        .note("licence", "CC0 (Wikidata); MIT (ECDICT)")
        .note("rebuild", "benchmarks/run NameModels DATA zh ECDICT_CSV")
        .train(withoutTestNames(pairs, data, Language.CHINESE).stream().distinct().toList())
        .save(RESOURCES.resolve("zh.bin"));
  }

  private static void japanese(Path data) throws IOException {
    List<NamePair> names = read(data.resolve("names/ja.train.tsv"));
    List<NamePair> pairs = new ArrayList<>(withoutTestNames(names, data, Language.JAPANESE));
    NameModel first = NameTrainer.fromScratch(Language.JAPANESE).train(pairs.subList(0, 12_000));
    List<NamePair> loanwords =
        Loanwords.mine(read(data.resolve("parallel/tatoeba.ja-en.tsv.gz")), first);
    for (int i = 0; i < LOANWORD_REPEATS; i++) {
      pairs.addAll(withoutTestNames(loanwords, data, Language.JAPANESE));
    }
    NameTrainer.fromScratch(Language.JAPANESE)
        .note("data", WIKIDATA + "; " + loanwords.size() + " loanwords found in Tatoeba")
        .note("licence", "CC0 (Wikidata); CC BY 2.0 (Tatoeba)")
        .note("rebuild", "benchmarks/run NameModels DATA ja")
        .train(pairs)
        .save(RESOURCES.resolve("ja.bin"));
  }

  /** Drops every pair that has either side of a test pair, in either script and any case. */
  private static List<NamePair> withoutTestNames(List<NamePair> pairs, Path data, Language language)
      throws IOException {
    Set<String> kept = new HashSet<>();
    for (NamePair test : read(data.resolve("names/" + language.code() + ".test.tsv"))) {
      kept.add(key(test.foreign(), language));
      kept.add(key(test.english(), language));
    }
    return pairs.stream()
        .map(pair -> new NamePair(key(pair.foreign(), language), key(pair.english(), language)))
        .filter(pair -> !kept.contains(pair.foreign()) && !kept.contains(pair.english()))
        .toList();
  }

  private static String key(String name, Language language) {
    return FoldedText.fold(name, language).toLowerCase(Locale.ROOT);
  }

  private static List<NamePair> read(Path file) throws IOException {
    return NamePair.read(TextSource.of(file));
  }
}
