package dev.clir.retrieval.collection;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.clir.core.AtomicFiles;
import dev.clir.retrieval.collection.internal.format.FormulaEscaping;
import dev.clir.retrieval.collection.internal.records.ReservedColumns;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes records in a form that {@link CollectionReader} reads back.
 *
 * <p>JSON Lines keeps every character. The two tables are made to be opened in a spreadsheet: an
 * apostrophe, which the reader removes, goes before text that would be run as a formula; control
 * characters become spaces; and categories are joined by semicolons.
 */
public enum CollectionWriter {
  /** One JSON object per record and line. */
  JSONL,
  /** RFC 4180, with LF at the end of each row. */
  CSV,
  /** One line per record: tabs and line breaks in values become spaces. */
  TSV;

  private static final JsonFactory JSON = new JsonFactory();
  private static final Pattern CONTROLS =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}&&[^\\n\\t]]");

  /**
   * Returns the format that a name's extension stands for, ignoring {@code .gz}; by default JSONL.
   */
  public static CollectionWriter forFileName(String name) {
    for (CollectionWriter writer : values()) {
      if (name.toUpperCase(Locale.ROOT).matches(".*\\." + writer.name() + "(\\.GZ)?")) {
        return writer;
      }
    }
    return JSONL;
  }

  /**
   * Writes all the records to a file atomically, gzipped if its name ends in {@code .gz}. A table
   * starts with a byte-order mark, without which Excel would read it in the system's code page.
   */
  public void writeFile(CaptionSource captions, Path file) throws IOException {
    AtomicFiles.writeText(file, out -> write(captions, this == JSONL ? out : out.append('\uFEFF')));
  }

  /**
   * Writes all the records. A table's header needs every column's name, so for CSV and TSV the
   * source is read twice. The caller flushes and closes {@code out}.
   */
  public void write(CaptionSource captions, Appendable out) throws IOException {
    if (this == JSONL) {
      captions.forEach(caption -> out.append(json(caption)).append('\n'));
      return;
    }
    Set<String> extra = new LinkedHashSet<>();
    captions.forEach(caption -> extra.addAll(caption.extra().keySet()));
    List<String> header = new ArrayList<>(CollectionReader.fields());
    extra.forEach(name -> header.add(ReservedColumns.escape(name)));
    row(header, out);
    captions.forEach(
        caption -> {
          List<String> cells =
              new ArrayList<>(
                  List.of(
                      caption.id(),
                      caption.title(),
                      caption.description(),
                      caption.author(),
                      caption.location(),
                      caption.date(),
                      String.join("; ", caption.categories()),
                      caption.image()));
          extra.forEach(name -> cells.add(caption.extra().getOrDefault(name, "")));
          row(cells, out);
        });
  }

  private static String json(Caption caption) throws IOException {
    StringWriter line = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(line)) {
      json.writeStartObject();
      CaptionJson.writeFields(caption, json);
      json.writeEndObject();
    }
    // JSON leaves some control characters unescaped that a terminal would interpret.
    return CONTROLS
        .matcher(line.toString())
        .replaceAll(c -> "\\\\u" + HexFormat.of().toHexDigits(c.group().charAt(0)));
  }

  private void row(List<String> cells, Appendable out) throws IOException {
    out.append(
        cells.stream().map(this::cell).collect(Collectors.joining(this == CSV ? "," : "\t")));
    out.append('\n');
  }

  private String cell(String value) {
    String text = CONTROLS.matcher(value.replace("\r\n", "\n")).replaceAll(" ");
    text = FormulaEscaping.escape(this == TSV ? text.replace('\n', ' ').replace('\t', ' ') : text);
    // Semicolons are quoted too, which RFC 4180 does not ask for: a spreadsheet may split at one,
    // and then run a formula that follows it.
    String special = this == CSV ? "\",;\t\n" : "\"";
    return text.chars().anyMatch(c -> special.indexOf(c) >= 0)
        ? '"' + text.replace("\"", "\"\"") + '"'
        : text;
  }
}
