package dev.clir.benchmarks;

import dev.clir.core.Language;
import dev.clir.core.LineReader;
import dev.clir.core.ResourceStore;
import dev.clir.core.TextSource;
import dev.clir.dict.Dictionaries;
import dev.clir.dict.Dictionary;
import dev.clir.dict.phrase.Phrase;
import dev.clir.dict.phrase.PhraseCounter;
import dev.clir.dict.phrase.PhraseLexicon;
import dev.clir.retrieval.NounPhrases;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;

/**
 * Measures how many aligned phrases are real translations. The two sides of the Spanish Tatoeba
 * file are counted separately; an aligned pair is right if one sentence pair holds both phrases as
 * written.
 *
 * <p>Takes the data folder, then optionally dictionary files to use in place of the standard ones.
 */
public final class PhraseAlignment {
  private static final int SAMPLE = 200;
  private static final Pattern NO_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");

  private record Pair(String spanish, String english) {}

  private PhraseAlignment() {}

  /** Prints the number of aligned phrases, and the share of a seeded sample that is right. */
  public static void main(String[] args) throws IOException {
    PhraseCounter spanish = NounPhrases.counter(Language.SPANISH);
    PhraseCounter english = NounPhrases.counter(Language.ENGLISH);
    List<Pair> sentences = new ArrayList<>();
    try (LineReader in = TextSource.of(Path.of(args[0], "parallel/tatoeba.es-en.tsv.gz")).open()) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        String[] sides = line.split("\t", -1);
        spanish.add(sides[0]);
        english.add(sides[1]);
        sentences.add(new Pair(spaced(sides[0]), spaced(sides[1])));
      }
    }
    List<Phrase> phrases =
        new ArrayList<>(PhraseLexicon.align(spanish, english, dictionary(args), 2).phrases());
    Collections.shuffle(phrases, new Random(1));
    List<Phrase> sample = phrases.subList(0, Math.min(SAMPLE, phrases.size()));
    double right = (double) sample.stream().filter(phrase -> isRight(phrase, sentences)).count();
    System.out.printf(
        Locale.ROOT, "aligned\t%d%nprecision\t%.3f%n", phrases.size(), right / sample.size());
  }

  private static Dictionary dictionary(String[] args) throws IOException {
    if (args.length == 1) {
      return Dictionaries.standard(Language.SPANISH, ResourceStore.standard());
    }
    Dictionaries.Merger merger = Dictionaries.merger();
    for (String file : List.of(args).subList(1, args.length)) {
      merger.add(Dictionaries.read(TextSource.of(Path.of(file)), Language.SPANISH), 1);
    }
    return merger.build();
  }

  private static boolean isRight(Phrase phrase, List<Pair> sentences) {
    String spanish = spaced(phrase.foreign().orElseThrow().text());
    String english = spaced(phrase.english().text());
    return sentences.stream()
        .anyMatch(pair -> pair.spanish().contains(spanish) && pair.english().contains(english));
  }

  private static String spaced(String text) {
    return NO_WORD.matcher(" " + text + " ").replaceAll(" ").toLowerCase(Locale.ROOT);
  }
}
