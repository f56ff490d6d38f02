package dev.clir.cli.internal.ibm1;

import dev.clir.cli.internal.CommandPart;
import dev.clir.cli.internal.InputOptions;
import dev.clir.core.Language;
import dev.clir.ibm1.Model1;
import dev.clir.ibm1.ParallelCorpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The corpus and the options that {@code ibm1 train} and {@code ibm1 align} share. */
final class TrainingOptions extends CommandPart {
  @Parameters(
      arity = "1..2",
      paramLabel = "CORPUS",
      description =
          "'foreign ||| english' lines, two-column TSV or TMX; or a foreign and an English file,"
              + " line by line. May be gzipped; - is standard input.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--lang",
      paramLabel = "L",
      description = "Tokenise raw text as search does (default: split at spaces, change nothing).")
  @Nullable Language language;

  @Option(names = "--iterations", paramLabel = "N", description = "EM steps (default: 5).")
  int iterations = 5;

  @Option(
      names = "--diagonal",
      description = "Favour links near the diagonal, and make sparse updates.")
  boolean diagonal;

  @Option(names = "--threads", paramLabel = "N", description = "Threads (default: all cores).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--max-length",
      paramLabel = "N",
      description = "Skip pairs with more words on a side (default and most: 1000).")
  private int maxLength = ParallelCorpus.MAX_LENGTH;

  @Option(
      names = "--tmx-lang",
      paramLabel = "TAG",
      description = "The foreign language of a TMX file that has several (default: --lang).")
  private @Nullable String tmxLanguage;

  Model1.Trainer trainer() throws IOException {
    return validated(
        () ->
            Model1.trainer()
                .iterations(iterations)
                .threads(threads)
                .diagonal(diagonal)
                .progress(terminal)
                .onStep(this::report));
  }

  private void report(Model1.Step step) {
    terminal.note(
        (step.reverse() ? "reverse iteration " : "iteration ")
            + (step.iteration() + ": perplexity " + (float) step.perplexity()));
  }

  ParallelCorpus read(ParallelCorpus.Reader reader, InputOptions input) throws IOException {
    validated(() -> reader.maxLength(maxLength)).progress(terminal);
    if (tmxLanguage != null) {
      reader.tmxLanguage(tmxLanguage);
    } else if (language != null) {
      reader.tmxLanguage(language.code());
    }
    if (files.size() == 1) {
      return reader.read(input.source(files.get(0), language));
    }
    if (files.size() > 2 || files.stream().allMatch(file -> file.toString().equals("-"))) {
      throw usage("give one file of pairs, or a foreign and an English file");
    }
    return reader.read(
        input.source(files.get(0), language), input.source(files.get(1), Language.ENGLISH));
  }
}
