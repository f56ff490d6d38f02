package dev.clir.dict.internal;

import dev.clir.core.AtomicFiles;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;

/** Writes one of the tables that clir-dict's build compiles. */
final class TableFile {
  private static final Path FOLDER = Path.of("clir-dict/src/main/tables");

  private TableFile() {}

  /** Writes each foreign word's weighted translations, in a fixed order. */
  static void write(String name, List<String> header, Map<String, Map<String, Double>> rows)
      throws IOException {
    AtomicFiles.write(
        FOLDER.resolve(name),
        bytes -> {
          try (Writer out =
              new OutputStreamWriter(new GZIPOutputStream(bytes), StandardCharsets.UTF_8)) {
            out.write("# clir translation-table 1\n# " + String.join("\n# ", header) + "\n");
            for (var row : new TreeMap<>(rows).entrySet()) {
              for (var cell : new TreeMap<>(row.getValue()).entrySet()) {
                String weight = String.format(Locale.ROOT, "%.4f", cell.getValue());
                out.write(row.getKey() + "\t" + cell.getKey() + "\t" + weight + "\n");
              }
            }
          }
        });
  }
}
