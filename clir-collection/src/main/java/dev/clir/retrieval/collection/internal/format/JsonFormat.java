package dev.clir.retrieval.collection.internal.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.clir.core.InputException;
import dev.clir.core.LineReader;
import dev.clir.core.support.Cells;
import dev.clir.retrieval.collection.internal.records.RecordCollector;
import dev.clir.retrieval.collection.internal.records.StandardField;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads JSON Lines, an array of objects, an object that wraps such an array, and COCO captions. */
public final class JsonFormat {
  private static final Pattern START = Pattern.compile("\\{|\\[\\s*+(\\{|]|//|$)");

  /** A line that leaves an array of objects open. */
  private static final Pattern OPENS_RECORDS = Pattern.compile("\\[\\s*+(\\{[^]]*+)?$");

  /** The names under which APIs and exports wrap their records. */
  private static final Set<String> WRAPPERS =
      Set.of(
          "records",
          "items",
          "data",
          "results",
          "docs",
          "documents",
          "rows",
          "hits",
          "photos",
          "pictures",
          "objects",
          "entries",
          "collection");

  private JsonFormat() {}

  public static boolean matches(String start) {
    return START.matcher(String.join("\n", firstLines(start))).lookingAt();
  }

  private static List<String> firstLines(String start) {
    return start.lines().map(Cells::tidy).filter(line -> !isSkipped(line)).limit(3).toList();
  }

  private static boolean isSkipped(String line) {
    return line.isEmpty() || line.startsWith("//");
  }

  public static void read(LineReader lines, String start, RecordCollector collector)
      throws IOException {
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

  private static void readLines(LineReader lines, RecordCollector collector) throws IOException {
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
          accept(record, collector);
        }
      } catch (JsonProcessingException e) {
        collector.reject(malformed(e, collector.source(), lines.lineNumber()));
      }
    }
  }

  private static void readDocument(LineReader lines, RecordCollector collector) throws IOException {
    try (JsonParser json = JsonRecord.JSON.createParser(lines.remainder())) {
      try {
        for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
          if (token == JsonToken.START_ARRAY) {
            json.nextToken();
            readItems(json, collector, record -> accept(record, collector));
          } else if (token == JsonToken.START_OBJECT) {
            readRoot(json, collector);
          } else {
            notAnObject(json, collector);
          }
        }
      } catch (JsonProcessingException e) {
        throw malformed(e, collector.source(), json.currentLocation().getLineNr());
      }
    }
  }

  /** Reads an outermost object, which is a record itself unless it turns out to hold records. */
  private static void readRoot(JsonParser json, RecordCollector collector) throws IOException {
    JsonRecord root = new JsonRecord(line(json));
    CocoFormat coco = new CocoFormat(collector);
    boolean wrapper = false;
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      if (json.nextToken() != JsonToken.START_ARRAY) {
        root.add(key, root.value(json, collector));
        continue;
      }
      boolean holdsRecords = json.nextToken() == JsonToken.START_OBJECT && !isRecord(root);
      if (holdsRecords && key.equals("images")) {
        readItems(json, collector, coco::addImage);
      } else if (holdsRecords && key.equals("annotations")) {
        readItems(json, collector, coco::addAnnotation);
      } else if (holdsRecords && WRAPPERS.contains(Cells.key(key))) {
        readItems(json, collector, record -> accept(record, collector));
      } else {
        root.add(key, root.items(json, collector));
        continue;
      }
      wrapper = true;
    }
    if (wrapper) {
      coco.finish();
    } else {
      accept(root, collector);
    }
  }

  private static boolean isRecord(JsonRecord root) {
    return root.keys.stream().anyMatch(key -> StandardField.ID.distance(Cells.key(key)) >= 0);
  }

  private interface Handler {
    void accept(JsonRecord record) throws IOException;
  }

  private static void readItems(JsonParser json, RecordCollector collector, Handler handler)
      throws IOException {
    for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
      if (json.currentToken() == JsonToken.START_OBJECT) {
        handler.accept(JsonRecord.read(json, line(json), collector));
      } else {
        notAnObject(json, collector);
      }
    }
  }

  private static void notAnObject(JsonParser json, RecordCollector collector) throws IOException {
    collector.reject(line(json), "expected a JSON object", "write each record as {\"title\": ...}");
    json.skipChildren();
  }

  static void accept(JsonRecord record, RecordCollector collector) throws IOException {
    collector.accept(record.line, collector.layout(record.keys), record.values);
  }

  private static long line(JsonParser json) {
    return json.currentTokenLocation().getLineNr();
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
