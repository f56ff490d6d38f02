package dev.clir.cli.internal;

import dev.clir.core.Language;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The {@code --encoding} option, and the opening of input files with it. */
public final class InputOptions extends CommandPart {
  /** Receives a line, and the reader that knows its position. */
  public interface LineHandler {
    void accept(String line, LineReader lines) throws IOException;
  }

  /** An encoding for one file, or for all files if {@code file} is null. */
  record Encoding(@Nullable Path file, Charset charset) {}

  static final class EncodingConverter implements ITypeConverter<Encoding> {
    @Override
    public Encoding convert(String value) {
      int equals = value.lastIndexOf('=');
      String name = value.substring(equals + 1);
      try {
        return new Encoding(
            equals < 0 ? null : absolute(Path.of(value.substring(0, equals))),
            Charset.forName(name));
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(
            "unknown encoding '"
                + name
                + "'; try UTF-8, UTF-16, GB18030, Big5, Shift_JIS, EUC-JP or windows-1252");
      }
    }
  }

  @Option(
      names = "--encoding",
      paramLabel = "[FILE=]NAME",
      converter = EncodingConverter.class,
      description = "The encoding of the input files, or of one of them (default: detected).")
  private List<Encoding> encodings = new ArrayList<>();

  /** Returns a file's text, or standard input's if the file is left out or is "-". */
  public TextSource source(@Nullable Path file, @Nullable Language language) {
    TextSource source =
        file == null || file.toString().equals("-")
            ? TextSource.of("stdin", terminal.in())
            : TextSource.of(file);
    source = language == null ? source : source.withLanguage(language);
    Path path = absolute(file == null ? Path.of("-") : file);
    for (Encoding encoding : encodings) {
      if (path.equals(encoding.file)) {
        return source.withEncoding(encoding.charset);
      } else if (encoding.file == null) {
        source = source.withEncoding(encoding.charset);
      }
    }
    return source;
  }

  /**
   * Reads a file line by line, and flushes the output whenever the input pauses, as at a prompt.
   */
  public void forEachLine(@Nullable Path file, Language language, LineHandler handler)
      throws IOException {
    try (LineReader lines = source(file, language).open()) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        handler.accept(line, lines);
        if (!lines.ready()) {
          terminal.out().flush();
        }
      }
    }
  }

  private static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }
}
