package dev.clir.dict.internal;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.TextSource;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The text formats, and how to tell them apart. */
public enum Format {
  CEDICT(Language.CHINESE),
  CEDICT_JSON(Language.CHINESE),
  ECDICT(Language.CHINESE),
  GLOSSARY(null);

  /** Enough to get past the licence that a dictionary starts with. */
  private static final int HEAD_LENGTH = 1 << 15;

  private final @Nullable Language language;

  Format(@Nullable Language language) {
    this.language = language;
  }

  /**
   * Reads a dictionary in any format.
   *
   * @throws InputException if it is malformed, empty or for another language
   */
  public static Entries parse(TextSource source, Language language) throws IOException {
    TextSource text = rereadable(source.withLanguage(language));
    Format format = detect(text);
    if (format.language != null && format.language != language) {
      throw InputException.in(
          source.name(),
          "is a dictionary for " + format.language.code() + ", not " + language.code(),
          "use --lang " + format.language.code());
    }
    Entries entries = new Entries(language);
    switch (format) {
      case CEDICT -> CedictReader.readText(text, entries);
      case CEDICT_JSON -> CedictReader.readJson(text, entries);
      case ECDICT -> EcdictReader.of(text).invert(entries);
      case GLOSSARY -> GlossaryReader.read(text, entries, UnaryOperator.identity());
    }
    if (entries.finish().isEmpty()) {
      throw InputException.in(source.name(), "has no entries", "check that this is the right file");
    }
    return entries;
  }

  /**
   * Returns the format of a source, by its first lines. Anything unknown is taken for a glossary.
   */
  public static Format detect(TextSource source) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Reader in = source.openReader()) {
      char[] buffer = new char[1 << 12];
      for (int n; text.length() < HEAD_LENGTH && (n = in.read(buffer)) >= 0; ) {
        text.append(buffer, 0, n);
      }
    }
    List<String> lines =
        text.toString()
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .limit(5)
            .toList();
    String first = lines.isEmpty() ? "" : lines.get(0);
    if (first.startsWith("export default") || first.startsWith("{")) {
      return CEDICT_JSON;
    } else if (first.startsWith(EcdictReader.HEADING)) {
      return ECDICT;
    } else if (lines.stream().anyMatch(line -> CedictReader.LINE.matcher(line).matches())) {
      return CEDICT;
    }
    return GLOSSARY;
  }

  /** Returns a source that can be opened twice, as a pipe cannot. */
  private static TextSource rereadable(TextSource source) throws IOException {
    if (source.path().filter(Files::isRegularFile).isPresent()) {
      return source;
    }
    try (Reader in = source.openReader()) {
      StringWriter text = new StringWriter();
      in.transferTo(text);
      return TextSource.of(source.name(), text.toString());
    }
  }
}
