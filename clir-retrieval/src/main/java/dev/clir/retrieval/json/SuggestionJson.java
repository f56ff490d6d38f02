package dev.clir.retrieval.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.clir.retrieval.query.WeightedQuery;
import dev.clir.retrieval.suggest.Suggestion;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Suggested terms as JSON. */
public final class SuggestionJson {
  private SuggestionJson() {}

  /** Writes the query and its suggestions into an open object, with the translations given. */
  public static void writeFields(
      WeightedQuery query,
      List<Suggestion> suggestions,
      Function<Suggestion, Optional<String>> translation,
      JsonGenerator json)
      throws IOException {
    json.writeStringField("query", query.text());
    json.writeStringField("language", query.language().code());
    json.writeArrayFieldStart("suggestions");
    for (Suggestion suggestion : suggestions) {
      json.writeStartObject();
      json.writeStringField("term", suggestion.term());
      json.writeStringField("translation", translation.apply(suggestion).orElse(""));
      json.writeNumberField("score", (float) suggestion.score());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
