package dev.clir.retrieval.internal.language;

import dev.clir.core.Language;
import dev.clir.core.support.StringTable;
import dev.clir.core.support.WordLists;
import dev.clir.dict.internal.Annotations;
import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.segment.Segmenter;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Rebuilds the {@link LetterModel} from the words of the Unicode CLDR's annotations and
 * clir-segment's function words. Its n-grams are interpolated by the Witten-Bell method.
 *
 * <p>Usage, from the root of a checkout: {@code generators/run LetterModelGenerator FOLDER}, with
 * the {@code annotations} folder of the npm package {@value Annotations#PACKAGE}.
 */
public final class LetterModelGenerator {
  private static final Path FOLDER =
      Path.of("clir-retrieval/src/main/resources/dev/clir/retrieval/internal/language");

  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}]*");

  /** About one word in 150 is any one of the commonest function words. */
  private static final double FUNCTION_WORD_COST = 5;

  /** The share of writers who leave the accents off. */
  private static final double UNACCENTED = 0.15;

  /** The n-grams' weighted counts. */
  private final Map<String, Double> counts = new HashMap<>();

  /** For each context, the total count and the number of the characters that follow it. */
  private final Map<String, double[]> contexts = new HashMap<>();

  private LetterModelGenerator() {}

  /** Writes the model into the source tree. */
  public static void main(String[] args) throws IOException {
    List<Language> languages =
        Arrays.stream(Language.values()).filter(LetterModelGenerator::sharesAlphabet).toList();
    Map<String, Map<Integer, Double>> table = new HashMap<>();
    for (Language language : languages) {
      int place = languages.indexOf(language);
      new LetterModelGenerator()
          .train(language, Path.of(args[0]))
          .forEach(
              (key, cost) -> table.computeIfAbsent(key, k -> new TreeMap<>()).put(place, cost));
    }
    LetterModel.FORMAT.write(
        FOLDER.resolve(LetterModel.FILE),
        Map.of(
            "languages",
            languages.stream().map(Language::code).collect(Collectors.joining(" ")),
            "data",
            "the Unicode CLDR's annotations, from "
                + Annotations.PACKAGE
                + "; model-written function words",
            "licence",
            "Unicode-3.0",
            "rebuild",
            "generators/run LetterModelGenerator package/annotations"),
        StringTable.of(List.of(), StringTable::writeString, table, LetterModelGenerator::write)
            ::write);
  }

  private static boolean sharesAlphabet(Language language) {
    return Arrays.stream(Language.values())
        .anyMatch(
            other -> other != language && other.isGeneric() && other.script() == language.script());
  }

  private static void write(Map<Integer, Double> costs, DataOutput out) throws IOException {
    out.writeByte(costs.size());
    for (Map.Entry<Integer, Double> cost : costs.entrySet()) {
      out.writeByte(cost.getKey());
      out.writeByte((int) Math.round(cost.getValue() / LetterModel.COST_STEP));
    }
  }

  /** Returns the cost of each key in one language. */
  private Map<String, Double> train(Language language, Path folder) throws IOException {
    List<String> phrases = new ArrayList<>();
    for (Annotations.Annotation annotation : Annotations.read(folder, language).values()) {
      phrases.add(annotation.name());
      phrases.addAll(annotation.keywords());
    }
    List<String> functionWords = functionWords(language);
    phrases.addAll(functionWords);
    Map<String, Integer> words = new TreeMap<>();
    WORD.matcher(String.join(" ", phrases).toLowerCase(Locale.forLanguageTag(language.code())))
        .results()
        .forEach(word -> words.merge(word.group(), 1, Integer::sum));
    words.forEach(
        (word, times) -> {
          // A word such as "face" is far commoner among emoji than in queries.
          double weight = 1 + Math.log(times);
          count(word, weight);
          if (QueryLanguage.of(language).usesLatin()) {
            count(EnglishAnalysis.plain(word), UNACCENTED * weight);
          }
        });
    counts.forEach(
        (gram, count) -> {
          double[] context = contexts.computeIfAbsent(context(gram), unused -> new double[2]);
          context[0] += count;
          context[1]++;
        });
    Map<String, Double> costs = new HashMap<>();
    counts.keySet().forEach(gram -> costs.put(gram, -Math.log(probability(gram))));
    functionWords.forEach(word -> costs.put(LetterModel.WHOLE_WORD + word, FUNCTION_WORD_COST));
    return costs;
  }

  private static List<String> functionWords(Language language) {
    List<String> lines =
        language.isGeneric()
            ? WordLists.sections(Segmenter.class, "generic-languages.txt")
                .getOrDefault(language.code(), List.of())
            : WordLists.lines(Segmenter.class, language.code() + "-function-words.txt");
    return lines.stream()
        .filter(line -> !line.contains(">"))
        .flatMap(line -> Arrays.stream(line.split(" +", -1)).skip(1))
        .toList();
  }

  private void count(String word, double weight) {
    String padded = " " + word + " ";
    for (int end = 2; end <= padded.length(); end++) {
      for (int n = 1; n <= Math.min(LetterModel.ORDER, end); n++) {
        counts.merge(padded.substring(end - n, end), weight, Double::sum);
      }
    }
  }

  /** P(c | h) = (count(hc) + types(h) P(c | h')) / (count(h) + types(h)), where h' is h's tail. */
  private double probability(String gram) {
    double[] context = contexts.getOrDefault(context(gram), new double[2]);
    double shorter = gram.length() == 1 ? 0 : probability(gram.substring(1));
    return (counts.getOrDefault(gram, 0.0) + context[1] * shorter) / (context[0] + context[1]);
  }

  private static String context(String gram) {
    return gram.substring(0, gram.length() - 1);
  }
}
