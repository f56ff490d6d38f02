package dev.clir.cli.internal.text;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.clir.cli.internal.JsonLine;
import dev.clir.core.support.Printable;
import dev.clir.ner.Entity;
import dev.clir.ner.Iob2;
import dev.clir.segment.Token;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/** The output formats of {@code clir ner}. */
enum EntityFormat {
  /** One JSON object per line, with offsets in UTF-16 units. */
  JSON {
    @Override
    String format(String line, List<Entity> entities, Supplier<List<Token>> words)
        throws IOException {
      return JsonLine.of(
          json -> {
            json.writeStringField("text", line);
            json.writeArrayFieldStart("entities");
            for (Entity entity : entities) {
              write(entity, json);
            }
            json.writeEndArray();
          });
    }
  },

  /** The line, with each entity as {@code [text/TYPE]}. */
  TEXT {
    @Override
    String format(String line, List<Entity> entities, Supplier<List<Token>> words) {
      StringBuilder marked = new StringBuilder();
      int at = 0;
      for (Entity entity : entities) {
        marked.append(line, at, entity.start());
        marked.append('[').append(entity.text()).append('/').append(entity.type()).append(']');
        at = entity.end();
      }
      return Printable.line(marked.append(line, at, line.length()).toString());
    }
  },

  /** One word and its IOB2 tag per row, with a blank line after each input line. */
  CONLL {
    @Override
    String format(String line, List<Entity> entities, Supplier<List<Token>> words) {
      return Iob2.format(line, words.get(), entities);
    }
  };

  /** Returns what is printed for a line, without the last line ending. */
  abstract String format(String line, List<Entity> entities, Supplier<List<Token>> words)
      throws IOException;

  private static void write(Entity entity, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", entity.type().name());
    json.writeStringField("text", entity.text());
    json.writeNumberField("start", entity.start());
    json.writeNumberField("end", entity.end());
    if (entity.isTypeGuessed()) {
      json.writeBooleanField("guessed", true);
    }
    if (entity.value().isPresent()) {
      json.writeFieldName("value");
      json.writeNumber(entity.value().get().toPlainString());
    }
    if (entity.period().isPresent()) {
      json.writeStringField("value", entity.period().get().toString());
    }
    json.writeEndObject();
  }
}
