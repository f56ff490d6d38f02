package dev.clir.cli.internal.ibm1;

import dev.clir.cli.internal.CommandPart;
import dev.clir.ibm1.TranslationTable;
import picocli.CommandLine.Option;

/** The options that prune a translation table before it is written. */
final class PruningOptions extends CommandPart {
  @Option(
      names = "--min-prob",
      paramLabel = "P",
      description = "Drop less probable translations (default: 0, which keeps all).")
  private double minProbability;

  @Option(
      names = "--max-translations",
      paramLabel = "N",
      description = "Keep at most this many translations of a word.")
  private int maxTranslations = Integer.MAX_VALUE;

  @Option(
      names = "--mass",
      paramLabel = "P",
      description = "Keep a word's best translations until their probabilities sum to this.")
  private double mass = 1;

  @Option(names = "--normalize", description = "Scale what is kept of each word to sum to 1.")
  private boolean normalize;

  /** Rejects invalid values before training or reading starts. */
  void check() {
    require(minProbability >= 0 && minProbability <= 1, "--min-prob must be from 0 to 1");
    require(maxTranslations >= 1, "--max-translations must be at least 1");
    require(mass > 0 && mass <= 1, "--mass must be above 0 and at most 1");
  }

  TranslationTable apply(TranslationTable table) {
    TranslationTable pruned =
        table
            .withMinProbability(minProbability)
            .withMaxTranslations(maxTranslations)
            .withMass(mass);
    return normalize ? pruned.normalized() : pruned;
  }
}
