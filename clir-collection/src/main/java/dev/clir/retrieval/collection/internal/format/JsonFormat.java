package dev.clir.retrieval.collection.internal.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.clir.core.InputException;
import dev.clir.core.LineReader;
import dev.clir.core.support.Cells;
import dev.clir.retrieval.collection.internal.columns.RowCollector;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** Reads JSON: a record on each line, or documents that hold the records. */
final class JsonFormat {
  private static final Pattern START = Pattern.compile("\\{|\\[\\s*+(\\{|]|//|$)");

  /** A line that leaves an array of objects open. */
  private static final Pattern OPENS_RECORDS = Pattern.compile("\\[\\s*+(\\{[^]]*+)?$");

  private JsonFormat() {}

  static boolean matches(String start) {
    return START.matcher(String.join("\n", firstLines(start))).lookingAt();
  }

  private static List<String> firstLines(String start) {
    return start.lines().map(Cells::tidy).filter(line -> !isSkipped(line)).limit(3).toList();
  }

  private static boolean isSkipped(String line) {
    return line.isEmpty() || line.startsWith("//");
  }

  static void read(LineReader lines, String start, RowCollector collector) throws IOException {
    // Reading line by line allows skipping a malformed record, but works only for JSON Lines.
    List<String> first = firstLines(start);
    if (first.size() > 1
        && first.get(0).startsWith("{")
        && !OPENS_RECORDS.matcher(first.get(0)).find()
        && (first.get(0).endsWith("}") || first.get(1).startsWith("{"))) {
      readLines(lines, collector);
    } else {
      readDocument(lines, collector);
    }
  }

  private static void readLines(LineReader lines, RowCollector collector) throws IOException {
    for (String text = lines.readLine(); text != null; text = lines.readLine()) {
      String line = Cells.trim(text);
      if (isSkipped(line)) {
        continue;
      }
      int end = line.length() - (line.endsWith("},") ? 1 : 0);
      try (JsonParser json = JsonRecord.JSON.createParser(line.substring(0, end))) {
        JsonRecord record =
            json.nextToken() == JsonToken.START_OBJECT
                ? JsonRecord.read(json, lines.lineNumber(), collector)
                : null;
        if (record == null || json.nextToken() != null) {
          collector.reject(
              lines.lineNumber(), "expected one JSON object", "write one object a line");
        } else {
          JsonDocument.accept(record, collector);
        }
      } catch (JsonProcessingException e) {
        collector.reject(malformed(e, collector.source(), lines.lineNumber()));
      }
    }
  }

  private static void readDocument(LineReader lines, RowCollector collector) throws IOException {
    try (JsonParser json = JsonRecord.JSON.createParser(lines.remainder())) {
      try {
        for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
          new JsonDocument(json, collector).read();
        }
      } catch (JsonProcessingException e) {
        InputException error = malformed(e, collector.source(), json.currentLocation().getLineNr());
        if (!collector.isInFolder()) {
          throw error;
        }
        collector.reject(error);
      }
    }
  }

  private static InputException malformed(JsonProcessingException e, String source, long line) {
    if (e instanceof StreamConstraintsException) {
      return InputException.at(
          source,
          line,
          "the JSON is nested more than " + JsonRecord.MAX_DEPTH + " deep, or a value is too long",
          "check that this is the right file");
    }
    String cause =
        e instanceof JsonEOFException
            ? "it ends too soon"
            : e.getOriginalMessage().split(": | \\(for | \\(start ", 2)[0];
    return InputException.at(
            source,
            line,
            "malformed JSON: " + cause,
            "check the record's quotes, commas and braces")
        .causedBy(e);
  }
}
