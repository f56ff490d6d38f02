package dev.clir.retrieval.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.clir.retrieval.ConceptMatch;
import dev.clir.retrieval.Hit;
import dev.clir.retrieval.SearchResult;
import dev.clir.retrieval.collection.CaptionJson;
import dev.clir.retrieval.pipeline.Adjustment;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.DateRange;
import dev.clir.retrieval.query.Note;
import dev.clir.retrieval.query.WeightedQuery;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** A search's result as JSON. */
public final class ResultJson {
  private ResultJson() {}

  /**
   * Writes the result's fields into an open object; with {@code explain}, each hit's matches and
   * adjustments.
   */
  public static void writeFields(SearchResult result, boolean explain, JsonGenerator json)
      throws IOException {
    WeightedQuery query = result.query();
    json.writeStringField("query", query.text());
    json.writeStringField("language", query.language().code());
    json.writeArrayFieldStart("concepts");
    for (Concept concept : query.concepts()) {
      write(concept, json);
    }
    json.writeEndArray();
    if (!query.exclusions().isEmpty()) {
      json.writeArrayFieldStart("exclusions");
      for (Concept concept : query.exclusions()) {
        write(concept, json);
      }
      json.writeEndArray();
    }
    if (!query.notes().isEmpty()) {
      writeNotes(query.notes(), json);
    }
    write("untranslated", query.untranslated(), json);
    write("warnings", result.warnings(), json);
    json.writeArrayFieldStart("hits");
    for (Hit hit : result.hits()) {
      json.writeStartObject();
      json.writeNumberField("score", hit.score());
      CaptionJson.writeFields(hit.caption(), json);
      if (explain) {
        json.writeArrayFieldStart("matches");
        for (ConceptMatch match : hit.matches()) {
          write(match, json);
        }
        json.writeEndArray();
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    if (explain && result.hits().stream().anyMatch(hit -> !hit.adjustments().isEmpty())) {
      writeAdjustments(result.hits(), json);
    }
  }

  private static void writeNotes(List<Note> notes, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("notes");
    for (Note note : notes) {
      json.writeStartObject();
      json.writeStringField("kind", name(note.kind()));
      json.writeStringField("text", note.text());
      json.writeStringField("detail", note.detail());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Writes adjustments at the top level, where their name cannot clash with a record's column. */
  private static void writeAdjustments(List<Hit> hits, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("adjustments");
    for (int i = 0; i < hits.size(); i++) {
      for (Adjustment adjustment : hits.get(i).adjustments()) {
        json.writeStartObject();
        json.writeNumberField("hit", i);
        json.writeNumberField("score", rounded(adjustment.amount()));
        json.writeStringField("reason", adjustment.reason());
        if (adjustment.closeText().isPresent()) {
          json.writeStringField("close", adjustment.closeText().get());
        }
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  private static void write(Concept concept, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("text", concept.text());
    json.writeNumberField("start", concept.start());
    json.writeNumberField("end", concept.end());
    json.writeNumberField("weight", rounded(concept.weight()));
    json.writeStringField("role", name(concept.role()));
    if (concept.dates().isPresent()) {
      DateRange dates = concept.dates().get();
      if (!dates.from().equals(DateRange.EARLIEST)) {
        json.writeStringField("from", dates.from().toString());
      }
      if (!dates.to().equals(DateRange.LATEST)) {
        json.writeStringField("to", dates.to().toString());
      }
    }
    json.writeArrayFieldStart("alternatives");
    for (Alternative alternative : concept.alternatives()) {
      json.writeStartObject();
      json.writeStringField("text", alternative.text());
      json.writeNumberField("weight", rounded(alternative.weight()));
      json.writeStringField("origin", name(alternative.origin()));
      write("sources", alternative.sources(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void write(ConceptMatch match, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeNumberField("concept", match.conceptIndex());
    json.writeNumberField("score", rounded(match.score()));
    json.writeArrayFieldStart("spans");
    for (ConceptMatch.Span span : match.spans()) {
      json.writeStartObject();
      json.writeStringField("field", span.field());
      json.writeNumberField("index", span.index());
      json.writeNumberField("start", span.start());
      json.writeNumberField("end", span.end());
      json.writeStringField("text", span.text());
      json.writeBooleanField("associated", span.isAssociated());
      if (span.isCloseInMeaning()) {
        json.writeBooleanField("meaning", true);
      }
      if (span.alternative().isPresent()) {
        json.writeStringField("alternative", span.alternative().get().text());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void write(String name, List<String> values, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
  }

  private static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Rounds to four decimals, unless that would turn a small weight into none. */
  private static float rounded(double value) {
    return (float) (Math.abs(value) < 1e-3 ? value : Math.rint(value * 1e4) / 1e4);
  }
}
