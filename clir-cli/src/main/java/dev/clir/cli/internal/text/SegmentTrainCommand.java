package dev.clir.cli.internal.text;

import dev.clir.cli.internal.InputOptions;
import dev.clir.cli.internal.PositiveInteger;
import dev.clir.cli.internal.Subcommand;
import dev.clir.core.AtomicFiles;
import dev.clir.core.Language;
import dev.clir.segment.ChineseSegmenter;
import dev.clir.segment.SegmenterTrainer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "train",
    description = "Trains a Chinese segmenter on sentences with spaces between their words.",
    footer = "  clir segment train corpus.txt --output ours.model")
final class SegmentTrainCommand extends Subcommand {
  @Option(
      names = "--output",
      required = true,
      paramLabel = "FILE",
      description = "The model, for 'segment --model'.")
  private Path output;

  @Option(
      names = "--words",
      paramLabel = "FILE",
      description = "A word list for the model to carry. May be repeated.")
  private List<Path> wordLists = new ArrayList<>();

  @Option(names = "--no-built-in-words", description = "Leave ECDICT's words out.")
  private boolean withoutBuiltInWords;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      converter = PositiveInteger.class,
      description = "The most passes over the corpus (default: 100).")
  private @Nullable Integer iterations;

  @Mixin private InputOptions input;

  @Parameters(paramLabel = "CORPUS", description = "A sentence a line (default: stdin).")
  private List<Path> corpora = List.of(Path.of("-"));

  @Override
  protected void run() throws IOException {
    AtomicFiles.checkWritable(output);
    SegmenterTrainer trainer =
        ChineseSegmenter.trainer().builtInWords(!withoutBuiltInWords).progress(terminal);
    if (iterations != null) {
      trainer.iterations(iterations);
    }
    wordLists.forEach(file -> trainer.addWords(input.source(file, Language.CHINESE)));
    trainer
        .train(corpora.stream().map(file -> input.source(file, Language.CHINESE)).toList())
        .save(output);
    terminal.note("Wrote " + output + ".");
  }
}
