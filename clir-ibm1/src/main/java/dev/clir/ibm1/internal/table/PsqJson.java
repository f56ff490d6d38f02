package dev.clir.ibm1.internal.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import dev.clir.ibm1.internal.SingleLine;
import dev.clir.ibm1.internal.corpus.WordIds;
import java.io.IOException;
import java.io.Writer;
import java.util.Set;

/** Reads and writes the JSON tables of probabilistic structured queries (PSQ), as a stream. */
public final class PsqJson {
  private static final String REMEDY = "write the table as {\"word\": {\"translation\": 0.5}}";

  /** Aligners' names for NULL, which is no word to search for. Patapsco's tables keep Moses's. */
  private static final Set<String> NULL_NAMES = Set.of("", "NULL");

  /** The keys are a whole vocabulary, so interning them gains nothing. */
  private static final JsonFactory JSON =
      JsonFactory.builder().disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES).build();

  private PsqJson() {}

  public static PackedTable read(TextSource source) throws IOException {
    PackedTableBuilder rows = new PackedTableBuilder();
    try (JsonParser json = JSON.createParser(source.openReader())) {
      try {
        expect(json.nextToken() == JsonToken.START_OBJECT, "an object", source, json);
        for (String word = json.nextFieldName(); word != null; word = json.nextFieldName()) {
          readRow(SingleLine.of(word), json, source, rows);
        }
        expect(json.nextToken() == null, "the end of the file", source, json);
      } catch (JsonProcessingException e) {
        throw error("malformed JSON: " + e.getOriginalMessage(), source, json).causedBy(e);
      }
    }
    return TableReader.nonEmpty(rows, source);
  }

  private static void readRow(
      String word, JsonParser json, TextSource source, PackedTableBuilder rows) throws IOException {
    expect(json.nextToken() == JsonToken.START_OBJECT, "an object of translations", source, json);
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      double probability = json.nextToken().isNumeric() ? json.getDoubleValue() : -1;
      expect(
          probability >= 0 && probability <= 1 + TableReader.SLACK,
          "a probability from 0 to 1",
          source,
          json);
      String translation = SingleLine.of(key);
      if (!NULL_NAMES.contains(word) && !NULL_NAMES.contains(translation)) {
        rows.add(word, translation, probability);
      }
    }
  }

  private static void expect(boolean found, String what, TextSource source, JsonParser json) {
    if (!found) {
      throw error("expected " + what, source, json);
    }
  }

  private static InputException error(String problem, TextSource source, JsonParser json) {
    var place = json.currentLocation();
    return InputException.at(
        source.name(), place.getLineNr(), "column " + place.getColumnNr() + ": " + problem, REMEDY);
  }

  public static void write(PackedTable table, Writer out) throws IOException {
    try (JsonGenerator json = JSON.createGenerator(out)) {
      json.writeStartObject();
      for (int f = WordIds.NULL + 1; f < table.rows.length; f++) {
        if (table.rows[f].length > 0) {
          json.writeObjectFieldStart(table.foreign.word(f));
          for (long entry : table.rows[f]) {
            json.writeFieldName(table.englishWord(entry));
            json.writeNumber(ProbabilityFormat.format(PackedTable.probability(entry)));
          }
          json.writeEndObject();
        }
      }
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }
}
