package dev.clir.retrieval.internal.meaning;

import dev.clir.core.AtomicFiles;
import dev.clir.core.ResourceStore;
import dev.clir.core.TextEncoder;
import dev.clir.embed.SentenceEncoder;
import dev.clir.retrieval.IndexEmbedder;
import dev.clir.retrieval.TopicSet;
import dev.clir.retrieval.internal.meaning.Choices.Example;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Fits the {@link Weight}s of search by meaning to the development topics, with the installed
 * model: {@code MeaningTrainer DATA WEIGHTS.tsv}. The two models share no feature, so one fit
 * serves both. It rewrites the file, and reports how well each set's choices are made, also by
 * two-fold cross-validation.
 */
final class MeaningTrainer {
  static final int FOLDS = 2;

  private MeaningTrainer() {}

  public static void main(String[] args) throws IOException {
    SentenceEncoder installed = SentenceEncoder.installed(ResourceStore.standard()).orElse(null);
    if (args.length != 2 || installed == null) {
      System.err.println("usage: MeaningTrainer DATA WEIGHTS.tsv, with the model installed");
      System.exit(2);
      return;
    }
    try (SentenceEncoder encoder = installed) {
      List<TopicSet> sets = TopicSet.readForMeaning(Path.of(args[0]));
      for (TopicSet set : sets) {
        IndexEmbedder.of(encoder).embed(set.index());
      }
      train(sets, encoder, Path.of(args[1]));
    }
  }

  static void train(List<TopicSet> sets, TextEncoder encoder, Path file) throws IOException {
    List<Example> examples = new ArrayList<>();
    for (TopicSet set : sets) {
      examples.addAll(new Examples(set, encoder).collect());
    }
    Weights fitted = Choices.fit(examples);
    StringBuilder text = new StringBuilder();
    Files.readAllLines(file).stream()
        .filter(line -> line.startsWith("#"))
        .forEach(line -> text.append(line).append('\n'));
    for (Weight weight : Weight.values()) {
      text.append(String.format(Locale.ROOT, "%s\t%.2f\n", weight, fitted.get(weight)));
    }
    AtomicFiles.writeText(file, out -> out.write(text.toString()));
    report(sets, examples, fitted);
  }

  private static void report(List<TopicSet> sets, List<Example> examples, Weights fitted) {
    List<Weights> heldOut =
        IntStream.range(0, FOLDS)
            .mapToObj(fold -> Choices.fit(examples.stream().filter(e -> e.fold() != fold).toList()))
            .toList();
    System.out.println("set\tchoices\tMRR of the best option\tcross-validated");
    for (TopicSet set : sets) {
      List<Example> own = examples.stream().filter(e -> e.set().equals(set.name())).toList();
      System.out.printf(
          Locale.ROOT,
          "%s\t%d\t%.3f\t%.3f%n",
          set.name(),
          own.size(),
          own.stream().mapToDouble(e -> e.reciprocalRank(fitted)).average().orElse(0),
          own.stream()
              .mapToDouble(e -> e.reciprocalRank(heldOut.get(e.fold())))
              .average()
              .orElse(0));
    }
  }
}
