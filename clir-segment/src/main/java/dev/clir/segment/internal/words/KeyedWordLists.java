package dev.clir.segment.internal.words;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads the word tables in this module's jar: lines of {@code key: word word ...}. */
public final class KeyedWordLists {
  /** One line. A key may have several. */
  public record Row(String key, List<String> words) {}

  private KeyedWordLists() {}

  /** Reads the table beside a class. */
  public static List<Row> read(Class<?> owner, String name) {
    try (InputStream in = owner.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException(name + " is missing; rebuild with 'mvn package'");
      }
      List<Row> rows = new ArrayList<>();
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
        if (!line.isBlank() && !line.startsWith("#")) {
          int colon = line.indexOf(':');
          String words = line.substring(colon + 1).strip();
          rows.add(new Row(line.substring(0, colon), List.of(words.split(" ", -1))));
        }
      }
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
