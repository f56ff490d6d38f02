package dev.clir.retrieval.eval;

import dev.clir.core.InputException;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import dev.clir.core.format.Markup;
import dev.clir.core.format.Markup.Element;
import dev.clir.core.format.Markup.Part;
import dev.clir.core.support.Cells;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads topics, from a table of id and text or from TREC's {@code <top>} elements. */
public final class Topics {
  private static final Pattern LABEL = Pattern.compile("(?i)^(number|topic|description)\\s*:");

  private final String source;
  private final List<Topic> topics = new ArrayList<>();
  private final Map<String, Long> lines = new HashMap<>();

  private Topics(String source) {
    this.source = source;
  }

  /**
   * Returns the topics in the file's order. The format is detected from the content.
   *
   * <p>A table has tabs, commas, semicolons or spaces between id and text, and may have a title and
   * a header; with a header such as {@code id, query} it may have other columns. Of a TREC topic
   * the text is its {@code <title>}, or its {@code <desc>} if it has no title.
   *
   * @throws InputException if a topic is malformed, an id is repeated, or there are no topics
   */
  public static List<Topic> read(TextSource source) throws IOException {
    Topics found = new Topics(source.name());
    try (LineReader lines = source.open()) {
      String start = lines.peek(TrecRows.SAMPLE_LENGTH);
      if (start.stripLeading().startsWith("<")) {
        found.readMarkup(lines);
      } else if (start.stripLeading().matches("(?s)(\\[\\s*)?\\{.*")) {
        throw InputException.in(source.name(), "is JSON", "write lines of id, tab, text");
      } else {
        TopicTable.read(lines, start, found);
      }
    }
    if (found.topics.isEmpty()) {
      throw InputException.in(
          source.name(), "holds no topics", "write lines of id, tab, text, or <top> elements");
    }
    return List.copyOf(found.topics);
  }

  private void readMarkup(LineReader lines) throws IOException {
    Markup markup = new Markup(lines, Set.of("top", "topic"));
    for (Element top = markup.next(); top != null; top = markup.next()) {
      if (top.fault() != null) {
        throw InputException.at(
            source, top.line(), top.fault(), "put each topic between <top> and </top>");
      }
      String text = field(top, "title|query");
      add(
          top.line(),
          field(top, "num|number|identifier|id"),
          text.isEmpty() ? field(top, "desc|description") : text);
    }
  }

  /** Returns the first element of one of the names; CLEF puts a language first, as in ZH-title. */
  private static String field(Element top, String names) {
    for (Part part : top.parts()) {
      if (part.name().matches("(\\w{1,2}-)?(" + names + ")")) {
        return Cells.tidy(LABEL.matcher(part.text()).replaceFirst(""));
      }
    }
    return "";
  }

  void add(long line, String id, String text) {
    if (id.isEmpty()) {
      throw InputException.at(source, line, "the topic has no id", "give it one");
    }
    Long earlier = lines.putIfAbsent(TrecIds.escape(id), line);
    if (earlier != null) {
      throw InputException.at(
          source,
          line,
          "duplicate topic " + Cells.quote(id) + ", first seen at line " + earlier,
          "give each topic its own id");
    }
    topics.add(new Topic(id, text));
  }
}
