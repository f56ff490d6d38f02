package dev.clir.cli;

import dev.clir.core.Language;
import dev.clir.core.TextSource;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that every command that reads files has. */
final class InputOptions {
  private final Terminal terminal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of the input files (default: detected).")
  private @Nullable Charset encoding;

  InputOptions(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Returns a file's text, or standard input's if the file is left out or is "-". */
  TextSource source(@Nullable Path file, @Nullable Language language) {
    TextSource source =
        file == null || file.toString().equals("-")
            ? TextSource.of("stdin", terminal.in())
            : TextSource.of(file);
    source = language == null ? source : source.withLanguage(language);
    return encoding == null ? source : source.withEncoding(encoding);
  }
}
