package dev.clir.cli;

import dev.clir.core.Language;
import dev.clir.core.TextSource;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The option that every command that reads files has. */
final class InputOptions {
  private final Terminal terminal;

  /** An encoding, and the one file that it is for, if it is not for all. */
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

  private static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }
}
