package dev.clir.cli.internal.index;

import dev.clir.cli.internal.CommandPart;
import dev.clir.cli.internal.InputOptions;
import dev.clir.core.TextSource;
import dev.clir.retrieval.collection.CaptionSource;
import dev.clir.retrieval.collection.CollectionReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Option;

/** The options of the commands that read collections. */
public final class CollectionOptions extends CommandPart {
  @Option(
      names = "--map",
      paramLabel = "COLUMN=FIELD",
      description =
          "Read a column, or a path such as creator[].name, as id, title, description, author,"
              + " location, date, categories, image, link or none. May be repeated.")
  private List<String> mappings = new ArrayList<>();

  @Option(
      names = "--skip-bad",
      description = "Go on past malformed rows and repeated ids, and list them.")
  private boolean skipBad;

  /** Returns the records of the files and folders in turn; "-" is standard input. */
  public CaptionSource read(List<Path> sources, InputOptions input) {
    return reader().build().read(sources(sources, input));
  }

  static List<TextSource> sources(List<Path> files, InputOptions input) {
    return files.stream().map(file -> input.source(file, null)).toList();
  }

  CollectionReader.Builder reader() {
    CollectionReader.Builder reader = CollectionReader.builder().warnings(terminal::warn);
    for (String mapping : mappings) {
      // Split only at a comma that follows a complete pair: a column's name may contain one.
      for (String pair : mapping.split("(?<==[^=,]{1,200}),(?=[^=]+=)", -1)) {
        try {
          map(reader, pair);
        } catch (IllegalArgumentException e) {
          throw usage("--map " + pair + ": " + e.getMessage());
        }
      }
    }
    if (skipBad) {
      reader.skipBad(error -> terminal.warn("skipped " + error.getMessage()));
    }
    return reader;
  }

  private static void map(CollectionReader.Builder reader, String pair) {
    int equals = pair.lastIndexOf('=');
    if (equals < 0) {
      throw new IllegalArgumentException("expected COLUMN=FIELD, such as Legend=description");
    }
    String left = pair.substring(0, equals);
    String right = pair.substring(equals + 1);
    // FIELD=COLUMN is understood too, so "image=link" reads a column called link as the image.
    if (isField(left) && !isField(right) && !right.strip().equalsIgnoreCase("none")) {
      reader.map(right, left);
    } else {
      reader.map(left, right);
    }
  }

  private static boolean isField(String name) {
    return CollectionReader.fields().contains(name.strip().toLowerCase(Locale.ROOT));
  }
}
