package dev.clir.retrieval.eval;

import dev.clir.core.InputException;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import dev.clir.core.internal.Cells;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads topics. */
public final class Topics {
  private Topics() {}

  /** Reads rows of id and text. */
  public static List<Topic> read(TextSource source) throws IOException {
    List<Topic> topics = new ArrayList<>();
    try (LineReader lines = source.open()) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String[] cells = line.split("\t", 2);
        if (!line.isBlank()) {
          topics.add(new Topic(Cells.tidy(cells[0]), cells.length > 1 ? Cells.tidy(cells[1]) : ""));
        }
      }
    }
    if (topics.isEmpty()) {
      throw InputException.in(source.name(), "holds no topics", "write lines of id, tab, text");
    }
    return List.copyOf(topics);
  }
}
