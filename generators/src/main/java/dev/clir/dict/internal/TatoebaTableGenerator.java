package dev.clir.dict.internal;

import dev.clir.core.Language;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import dev.clir.ibm1.Aligner;
import dev.clir.ibm1.Model1;
import dev.clir.ibm1.ParallelCorpus;
import dev.clir.ibm1.Symmetrization;
import dev.clir.ibm1.TranslationTable;
import dev.clir.retrieval.SearchTokenizers;
import dev.clir.retrieval.internal.language.QueryLanguage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Rebuilds the built-in translation tables. Model 1, trained in both directions, proposes the
 * translations, and those are kept that {@linkplain LinkCounts word alignments attest}.
 *
 * <p>Usage, from the root of a checkout: {@code generators/run TatoebaTableGenerator DATA}
 */
public final class TatoebaTableGenerator {
  private static final double MIN_PROBABILITY = 0.03;
  private static final int MAX_TRANSLATIONS = 6;

  /** A word with n links has weights that sum to n / (n + this), so a rare one counts for less. */
  private static final double HALF_CONFIDENCE = 1;

  /**
   * The probability from which a translation needs no link. It is lower for Chinese and Japanese,
   * whose word order is too unlike English for a diagonal prior, and whose links are less reliable.
   */
  private static final double LIKELY_WITH_DIAGONAL = 0.7;

  private static final double LIKELY_WITHOUT_DIAGONAL = 0.15;

  private static final List<Language> WRITTEN_IN_KANA = List.of(Language.JAPANESE);

  private TatoebaTableGenerator() {}

  /** Writes a table for each language into the source tree. */
  public static void main(String[] args) throws IOException {
    for (QueryLanguage profile : QueryLanguage.foreign()) {
      Language language = profile.language();
      String pair = language.code() + "-en";
      TextSource pairs = TextSource.of(Path.of(args[0], "parallel", "tatoeba." + pair + ".tsv.gz"));
      Map<String, Map<String, Double>> rows = counts(pairs, language);
      if (WRITTEN_IN_KANA.contains(language)) {
        readings(pairs).addTo(rows);
      }
      rows.values().forEach(TatoebaTableGenerator::countsToWeights);
      TableFile.write(
          language.code() + ".tsv.gz",
          List.of(
              "data: Tatoeba's " + pair + " sentence pairs, by its volunteers (tatoeba.org)",
              "licence: CC BY 2.0",
              "rebuild: generators/run TatoebaTableGenerator DATA"),
          rows);
    }
  }

  private static Map<String, Map<String, Double>> counts(TextSource pairs, Language language)
      throws IOException {
    boolean diagonal = QueryLanguage.of(language).usesLatin();
    LinkCounts links = new LinkCounts(diagonal ? LIKELY_WITH_DIAGONAL : LIKELY_WITHOUT_DIAGONAL);
    TranslationTable table;
    try (ParallelCorpus corpus = SearchTokenizers.corpusReader(language).read(pairs)) {
      table =
          Model1.trainer()
              .bothDirections(true)
              .train(corpus)
              .withMinProbability(MIN_PROBABILITY)
              .withMaxTranslations(MAX_TRANSLATIONS);
      Aligner aligner =
          Model1.trainer().diagonal(diagonal).trainAligner(corpus, Symmetrization.UNION);
      aligner.align(corpus, links::addUnion);
      aligner.withSymmetrization(Symmetrization.GROW_DIAG).align(corpus, links::addAgreed);
    }
    Map<String, Map<String, Double>> rows = new HashMap<>();
    table.words().forEach(word -> rows.put(word, links.attested(word, table.translations(word))));
    return rows;
  }

  private static KanaReadings readings(TextSource pairs) throws IOException {
    KanaReadings readings = new KanaReadings();
    try (LineReader lines = pairs.open()) {
      for (String line; (line = lines.readLine()) != null; ) {
        readings.add(line.split("\t", -1)[0]);
      }
    }
    return readings;
  }

  private static void countsToWeights(Map<String, Double> row) {
    double total = row.values().stream().mapToDouble(Double::doubleValue).sum();
    row.values().removeIf(count -> count < MIN_PROBABILITY * total);
    row.replaceAll((english, count) -> count / (total + HALF_CONFIDENCE));
    row.values().removeIf(weight -> weight < MIN_PROBABILITY / 10);
  }
}
