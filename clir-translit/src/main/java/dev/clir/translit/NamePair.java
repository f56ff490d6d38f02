package dev.clir.translit;

import dev.clir.core.InputException;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A foreign spelling and the English name that it stands for, such as 克萊德 and Clyde. */
public record NamePair(String foreign, String english) {
  /**
   * Reads lines of {@code foreign⇥English}. Blank lines, lines that start with {@code #} and
   * further columns are ignored.
   *
   * @throws InputException at the first line that lacks either side
   */
  public static List<NamePair> read(TextSource source) throws IOException {
    List<NamePair> pairs = new ArrayList<>();
    try (LineReader lines = source.open()) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.isBlank() || line.startsWith("#")) {
          continue;
        }
        String[] columns = line.split("\t", 3);
        if (columns.length < 2 || columns[0].isBlank() || columns[1].isBlank()) {
          throw lines.error(
              "expected a foreign spelling and an English name", "put a tab between the two");
        }
        pairs.add(new NamePair(columns[0].strip(), columns[1].strip()));
      }
    }
    return List.copyOf(pairs);
  }
}
