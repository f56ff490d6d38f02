package dev.clir.ner.internal;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import dev.clir.ner.internal.EcdictPairs.Pair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The arguments that every generator of clir-ner's tables takes: the data folder, {@code
 * ecdict.csv}, and the folder to write to.
 */
public record GeneratorInput(Path data, List<Pair> ecdict, Path output) {
  /** The command that runs all the generators in order. */
  public static final String REBUILD = "clir-ner/rebuild-models DATA";

  /** Reads a generator's command line, and ECDICT. */
  public static GeneratorInput of(String[] args) throws IOException {
    return new GeneratorInput(
        Path.of(args[0]), EcdictPairs.read(TextSource.of(Path.of(args[1]))), Path.of(args[2]));
  }

  /** Returns the header of a generated file. */
  public static Map<String, String> header(String data, String licence) {
    return Map.of("data", data, "licence", licence, "rebuild", REBUILD);
  }

  /** Folds Chinese text. */
  public static String fold(String text) {
    return FoldedText.fold(text, Language.CHINESE);
  }

  /** Reads a file of two tab-separated columns from the data folder. */
  public List<String[]> rows(String file) throws IOException {
    List<String[]> rows = new ArrayList<>();
    try (LineReader lines = TextSource.of(data.resolve(file)).open()) {
      for (String line; (line = lines.readLine()) != null; ) {
        String[] row = line.split("\t", -1);
        if (row.length != 2) {
          throw lines.error("expected 2 columns, found " + row.length, "use the published file");
        }
        rows.add(row);
      }
    }
    return rows;
  }
}
