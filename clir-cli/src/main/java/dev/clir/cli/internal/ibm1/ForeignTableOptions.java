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
              + " english-foreign. psq has no default: Patapsco puts the queries' language first,"
              + " and fast_psq the captions'.")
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
        "give --direction foreign-english (as Patapsco) or english-foreign (as fast_psq)");
    boolean giza = format.equals("giza");
    require(
        giza == (sourceVocabulary != null) && giza == (targetVocabulary != null),
        "--format giza, and no other, needs --source-vocab and --target-vocab");
  }

  /** Inverts a table if the other tool's direction is the opposite of ours. */
  TranslationTable turn(TranslationTable table) {
    return "english-foreign".equals(direction) ? table.inverted() : table;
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
