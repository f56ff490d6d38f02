package dev.clir.dict.internal.read;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.TextSource;
import dev.clir.dict.internal.compiled.DictionaryEntries;
import dev.clir.dict.internal.compiled.DictionaryFile;
import dev.clir.dict.support.ecdict.EcdictRows;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The formats that dictionaries are published in, and how to tell them apart. */
public enum DictionaryFormat {
  CEDICT(Language.CHINESE),
  CEDICT_JSON(Language.CHINESE),
  ECDICT(Language.CHINESE),
  EDICT(Language.JAPANESE),
  ENAMDICT(Language.JAPANESE),
  DING(Language.GERMAN),
  APERTIUM(Language.SPANISH),
  DICTD(null),
  TEI(null),
  GLOSSARY(null);

  /** Enough to get past the licence that a dictionary starts with. */
  private static final int HEAD_LENGTH = 1 << 15;

  /** The ideographic space and three question marks that EDICT starts with, in EUC-JP. */
  private static final String EUC_JP_EDICT = "¡¡¡©¡©¡© /";

  private final @Nullable Language language;

  DictionaryFormat(@Nullable Language language) {
    this.language = language;
  }

  /**
   * Reads a dictionary in any format.
   *
   * @throws InputException if it is malformed, empty or for another language
   */
  public static DictionaryEntries parse(TextSource source, Language language) throws IOException {
    TextSource text = rereadable(source.withLanguage(language));
    DictionaryFormat format = detect(text, language);
    if (format.language != null && format.language != language) {
      throw DictionaryFile.otherLanguage(source.name(), format.language.code(), language);
    }
    DictionaryEntries entries = new DictionaryEntries(language);
    switch (format) {
      case CEDICT -> CedictReader.readText(text, entries);
      case CEDICT_JSON -> CedictReader.readJson(text, entries);
      case ECDICT -> EcdictReader.of(text).invert(entries);
      case EDICT -> EdictReader.readWords(declared(text), entries);
      case ENAMDICT -> EdictReader.readNames(declared(text), entries);
      case DING -> DingReader.read(text, entries);
      case APERTIUM -> ApertiumReader.read(text, entries);
      case DICTD -> DictdReader.read(text, entries);
      case TEI -> TeiReader.read(text, entries);
      case GLOSSARY -> GlossaryReader.read(text, entries);
    }
    if (entries.finish().isEmpty()) {
      throw InputException.in(source.name(), "has no entries", "check that this is the right file");
    }
    return entries;
  }

  /** Returns the format of a file, by its first lines. Anything unknown is taken for a glossary. */
  public static DictionaryFormat detect(TextSource source, Language language) throws IOException {
    if (startsWith(source, LttoolboxTransducer.MAGIC)) {
      return APERTIUM;
    }
    List<String> lines = firstLines(declared(source.withLanguage(language)));
    String first = lines.isEmpty() ? "" : lines.get(0);
    if (first.startsWith("export default") || first.matches("\\{\\s*(\".*)?")) {
      return CEDICT_JSON;
    } else if (first.startsWith("<?xml") || first.startsWith("<TEI") || first.startsWith("<!")) {
      return TEI;
    } else if (first.startsWith(EcdictRows.HEADING)) {
      return ECDICT;
    } else if (any(lines, CedictReader.LINE)) {
      return CEDICT;
    } else if (any(lines, EdictReader.LINE)) {
      return first.contains("/ENAMDICT") || any(lines, EdictReader.NAME_LINE) ? ENAMDICT : EDICT;
    } else if (lines.stream().anyMatch(line -> line.contains(DingReader.SEPARATOR))) {
      return DING;
    }
    // An index's rows could be a glossary's, so it is recognised by its file name.
    return source.name().endsWith(DictdReader.SUFFIX) ? DICTD : GLOSSARY;
  }

  private static boolean any(List<String> lines, Pattern pattern) {
    return lines.stream().anyMatch(line -> pattern.matcher(line).matches());
  }

  private static List<String> firstLines(TextSource source) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Reader in = source.openReader()) {
      char[] buffer = new char[1 << 12];
      for (int n; text.length() < HEAD_LENGTH && (n = in.read(buffer)) >= 0; ) {
        text.append(buffer, 0, n);
      }
    }
    return text.toString()
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .limit(5)
        .toList();
  }

  /** Returns the source in the encoding that its first bytes reveal, if they do. */
  static TextSource declared(TextSource source) throws IOException {
    return startsWith(source, EUC_JP_EDICT)
        ? source.withEncoding(Charset.forName("EUC-JP"))
        : source;
  }

  private static boolean startsWith(TextSource source, String latin1) throws IOException {
    try (InputStream in = source.openBytes()) {
      return new String(in.readNBytes(latin1.length()), StandardCharsets.ISO_8859_1).equals(latin1);
    }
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
