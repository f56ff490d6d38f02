package dev.clir.cli.internal.ibm1;

import dev.clir.cli.internal.InputOptions;
import dev.clir.cli.internal.Subcommand;
import dev.clir.core.AtomicFiles;
import dev.clir.core.Language;
import dev.clir.core.support.Printable;
import dev.clir.ibm1.Aligner;
import dev.clir.ibm1.Alignment;
import dev.clir.ibm1.Model1;
import dev.clir.ibm1.ParallelCorpus;
import dev.clir.ibm1.Symmetrization;
import dev.clir.retrieval.SearchTokenizers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "align",
    description = "Prints a line of links for each pair: foreign word i, English word j, from 0.",
    footer = "  clir ibm1 align pairs.txt --diagonal --symmetrize grow-diag-final-and > links.txt")
final class Ibm1Align extends Subcommand {
  private static final String HEURISTICS =
      "intersect, union, grow-diag, grow-diag-final or grow-diag-final-and";

  @Mixin private TrainingOptions training;

  @Option(
      names = "--reverse",
      description = "Give each foreign word one link at most, and not each English word.")
  private boolean reverse;

  @Option(
      names = "--symmetrize",
      paramLabel = "H",
      description = "Combine both directions: " + HEURISTICS + ".")
  private @Nullable String heuristic;

  @Option(names = "--save", paramLabel = "FILE", description = "Save the model.")
  private @Nullable Path save;

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "Use a saved model and do not train. Give the same --lang as then.")
  private @Nullable Path model;

  @Option(names = "--with-text", description = "Print 'foreign ||| english ||| links'.")
  private boolean withText;

  @Mixin private InputOptions input;

  @Override
  protected void run() throws IOException {
    Model1.Trainer trainer = training.trainer();
    Symmetrization asked = symmetrization();
    if (save != null) {
      AtomicFiles.checkWritable(save);
    }
    Aligner aligner = model == null ? null : load(model, asked);
    ParallelCorpus.Reader reader = ParallelCorpus.reader();
    if (training.language != null) {
      reader.tokenizers(
          SearchTokenizers.of(training.language), SearchTokenizers.of(Language.ENGLISH));
    }
    try (ParallelCorpus corpus = training.read(reader, input)) {
      if (aligner == null) {
        aligner =
            trainer.trainAligner(corpus, Objects.requireNonNullElse(asked, Symmetrization.FORWARD));
      }
      if (save != null) {
        aligner.save(save);
      }
      terminal.closeBar();
      aligner.align(corpus, this::print);
    }
  }

  private Aligner load(Path file, @Nullable Symmetrization asked) throws IOException {
    Aligner aligner = Aligner.load(file).withThreads(training.threads);
    if (training.diagonal || parsed().hasMatchedOption("--iterations")) {
      terminal.warn(
          "a saved model is used as it was trained; --diagonal and --iterations are ignored");
    }
    return asked == null ? aligner : aligner.withSymmetrization(asked);
  }

  private @Nullable Symmetrization symmetrization() {
    if (heuristic == null) {
      return reverse ? Symmetrization.REVERSE : null;
    }
    require(!reverse, "--symmetrize uses both directions; leave out --reverse");
    String name = heuristic.toUpperCase(Locale.ROOT).replace('-', '_');
    try {
      // fast_align's atools says "intersect", and Moses "intersection".
      return Symmetrization.valueOf(name.equals("INTERSECTION") ? "INTERSECT" : name);
    } catch (IllegalArgumentException e) {
      throw usage("unknown heuristic '" + heuristic + "'; use " + HEURISTICS);
    }
  }

  private void print(Alignment pair) {
    if (withText && !pair.foreign().isEmpty()) {
      String text = String.join(" ", pair.foreign()) + " ||| " + String.join(" ", pair.english());
      terminal.println(Printable.line(text) + " ||| " + pair);
    } else {
      terminal.println(pair.toString());
    }
  }
}
