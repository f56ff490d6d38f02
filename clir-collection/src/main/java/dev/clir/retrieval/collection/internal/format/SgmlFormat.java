package dev.clir.retrieval.collection.internal.format;

import dev.clir.core.LineReader;
import dev.clir.core.format.Markup;
import dev.clir.core.format.Markup.Element;
import dev.clir.core.format.Markup.Part;
import dev.clir.core.support.Cells;
import dev.clir.retrieval.collection.internal.columns.RowCollector;
import dev.clir.retrieval.collection.internal.records.StandardField;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads ImageCLEF's {@code DOC} records, in the St Andrews and IAPR TC-12 layouts or any nesting.
 */
public final class SgmlFormat {
  private static final Pattern RECORD = Pattern.compile("(?im)(^|>)\\h*+<doc[\\s>]");
  private static final Set<String> PROSE = Set.of("", "text", "description", "notes", "caption");

  private SgmlFormat() {}

  public static boolean matches(String start) {
    return start.stripLeading().startsWith("<") && RECORD.matcher(start).find();
  }

  public static void read(LineReader lines, RowCollector collector) throws IOException {
    Markup markup = new Markup(lines, Set.of("doc"));
    for (Element doc = markup.next(); doc != null; doc = markup.next()) {
      if (doc.fault() != null) {
        collector.reject(doc.line(), doc.fault(), "put each record between <DOC> and </DOC>");
      } else if (doc.parts().stream().filter(part -> part.name().equals("docno")).count() > 1) {
        collector.reject(
            doc.line(), "the record has two <DOCNO>", "put each between <DOC> and </DOC>");
      } else {
        boolean described = doc.parts().stream().anyMatch(part -> PROSE.contains(part.name()));
        Map<String, List<String>> columns = new LinkedHashMap<>();
        for (Part part : doc.parts()) {
          columns
              .computeIfAbsent(column(part, described, collector), unused -> new ArrayList<>())
              .add(part.text());
        }
        List<String> values = new ArrayList<>();
        columns.forEach(
            (name, texts) ->
                values.add(
                    String.join(StandardField.CATEGORIES.distance(name) == 0 ? ";" : " ", texts)));
        collector.accept(doc.line(), List.copyOf(columns.keySet()), values);
      }
    }
  }

  /** Returns the column for some text: that of the nearest enclosing element with a known name. */
  private static String column(Part part, boolean described, RowCollector collector) {
    for (int i = part.path().size() - 1; i >= 0; i--) {
      String name = part.path().get(i);
      String key = Cells.key(name);
      if (collector.mapping().containsKey(key)) {
        return name;
      } else if (PROSE.contains(name) || StandardField.DESCRIPTION.distance(key) >= 0) {
        return "description";
      } else if (StandardField.ALL.stream().anyMatch(field -> field.distance(key) >= 0)) {
        return name;
      }
    }
    return described && !part.name().isEmpty() ? part.name() : "description";
  }

  /** Returns whether a file starts as one of these records does. */
  public static boolean matches(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(1 << 10), StandardCharsets.ISO_8859_1);
      // Dropping all but ASCII sees through any byte-order mark, and UTF-16.
      return matches(start.replaceAll("[^\\x01-\\x7F]", ""));
    }
  }
}
