package dev.clir.cli;

import dev.clir.core.Language;
import dev.clir.core.LineReader;
import dev.clir.segment.Lexicon;
import dev.clir.segment.Segmenter;
import dev.clir.segment.Segmenters;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    description = "Cuts text into words, a line at a time.",
    footer = "  echo 洛蒙湖上的蒸汽船 | clir segment")
final class SegmentCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Spec private CommandSpec spec;

  @Option(names = "--lang", paramLabel = "L", description = "zh (default), ja, es, de or en.")
  private Language language = Language.CHINESE;

  @Option(
      names = "--engine",
      paramLabel = "E",
      description = "default, lexicon, icu, corenlp, or whitespace for text that is already cut.")
  private String engine = "default";

  @Option(
      names = "--words",
      paramLabel = "FILE",
      description = "Chinese words to keep whole: one a line, with an optional frequency.")
  private @Nullable Path words;

  @Option(names = "--format", paramLabel = "F", description = "text (default), json or conll.")
  private TokenFormat format = TokenFormat.TEXT;

  @Mixin private InputOptions input;

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "The text (default: stdin).")
  private @Nullable Path file;

  SegmentCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Segmenter segmenter = segmenter();
    try (LineReader lines = input.source(file, language).open()) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        terminal.println(format.format(line, segmenter.segment(line)));
        if (!lines.ready()) {
          terminal.out().flush();
        }
      }
    }
    return 0;
  }

  private Segmenter segmenter() throws IOException {
    if (engine.equals("lexicon") != (words != null)) {
      throw new ParameterException(spec.commandLine(), "--engine lexicon goes with --words");
    }
    if (words != null) {
      return Segmenters.lexicon(Lexicon.read(input.source(words, language)));
    }
    try {
      return Segmenters.named(engine, language, terminal.store());
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage(), e);
    }
  }
}
