package dev.clir.cli.internal.ibm1;

import dev.clir.cli.internal.CommandPart;
import dev.clir.cli.internal.InputOptions;
import dev.clir.ibm1.TableFormats;
import dev.clir.ibm1.TranslationTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe another tool's table, for {@code ibm1 import} and {@code export}. */
final class ForeignTableOptions extends CommandPart {
  @Option(
      names = "--format",
      required = true,
      paramLabel = "F",
      description = "fast-align, giza, psq, or clir (to prune or invert one of ours).")
  private String format;

  @Option(
      names = "--direction",
      paramLabel = "D",
      description =
          "Which word comes first in the other tool's table: foreign-english (default) or"
              + " english-foreign. psq has no default. The tables that Patapsco publishes are"
              + " english-foreign, and fast_psq's are foreign-english. To search English captions"
              + " with either tool, export the opposite.")
  private @Nullable String direction;

  @Option(
      names = "--source-vocab",
      paramLabel = "FILE",
      description = "For giza: the vocabulary of the first column.")
  private @Nullable Path sourceVocabulary;

  @Option(
      names = "--target-vocab",
      paramLabel = "FILE",
      description = "For giza: the vocabulary of the second column.")
  private @Nullable Path targetVocabulary;

  void check() {
    format = format.replace('_', '-');
    require(
        format.matches("fast-align|giza|psq|clir"),
        "unknown format '" + format + "'; use fast-align, giza, psq or clir");
    require(
        direction == null
            ? !format.equals("psq")
            : direction.matches("foreign-english|english-foreign"),
        "give --direction english-foreign (as in the tables that Patapsco publishes) or"
            + " foreign-english (as in fast_psq's)");
    boolean giza = format.equals("giza");
    require(
        giza == (sourceVocabulary != null) && giza == (targetVocabulary != null),
        "--format giza, and no other, needs --source-vocab and --target-vocab");
  }

  /** Inverts a table if the other tool's direction is the opposite of ours. */
  TranslationTable turn(TranslationTable table) {
    return isEnglishFirst() ? table.inverted() : table;
  }

  private boolean isEnglishFirst() {
    return "english-foreign".equals(direction);
  }

  /**
   * Warns if a table, as it was read, contradicts the direction. It is no error, since a table need
   * not be meant for search.
   */
  void warnIfReversed(TranslationTable table) {
    TableDirection found = TableDirection.of(table);
    if (isEnglishFirst() ? found.isForeignFirst() : found.isEnglishFirst()) {
      terminal.warn(
          "the table is the wrong way round for search: its English words seem to come "
              + (isEnglishFirst() ? "second" : "first")
              + "; import it with --direction "
              + (isEnglishFirst() ? "foreign-english" : "english-foreign"));
    }
  }

  TranslationTable read(Path file, InputOptions input) throws IOException {
    return switch (format) {
      case "fast-align" -> TableFormats.readFastAlign(input.source(file, null));
      case "psq" -> TableFormats.readPsq(input.source(file, null));
      case "giza" ->
          TableFormats.readGiza(
              input.source(file, null),
              input.source(sourceVocabulary, null),
              input.source(targetVocabulary, null));
      default -> TranslationTable.read(input.source(file, null));
    };
  }

  void write(TranslationTable table, Path file) throws IOException {
    switch (format) {
      case "fast-align" -> TableFormats.writeFastAlign(table, file);
      case "psq" -> TableFormats.writePsq(table, file);
      case "giza" ->
          TableFormats.writeGiza(
              table,
              file,
              Objects.requireNonNull(sourceVocabulary),
              Objects.requireNonNull(targetVocabulary));
      default -> table.write(file);
    }
  }
}
