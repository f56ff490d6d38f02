package dev.clir.cli.internal.text;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.clir.cli.internal.JsonLine;
import dev.clir.core.support.Printable;
import dev.clir.segment.ConllU;
import dev.clir.segment.Token;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;

/** The output formats of {@code clir segment}. */
enum TokenFormat {
  /** The words as written, separated by spaces. */
  TEXT {
    @Override
    String format(String line, List<Token> tokens) {
      StringJoiner words = new StringJoiner(" ");
      for (Token token : tokens) {
        if (token.isWord() || !Printable.line(token.text()).isBlank()) {
          words.add(token.text());
        }
      }
      return Printable.line(words.toString());
    }
  },

  /** One JSON object per line, with offsets in UTF-16 units. */
  JSON {
    @Override
    String format(String line, List<Token> tokens) throws IOException {
      return JsonLine.of(
          json -> {
            json.writeStringField("text", line);
            json.writeArrayFieldStart("tokens");
            for (Token token : tokens) {
              write(token, json);
            }
            json.writeEndArray();
          });
    }
  },

  /** CoNLL-U's ten columns, with a blank line after each line's tokens. */
  CONLL {
    @Override
    String format(String line, List<Token> tokens) {
      return ConllU.format(line, tokens);
    }
  };

  /** Returns what is printed for a line, without the last line ending. */
  abstract String format(String line, List<Token> tokens) throws IOException;

  private static void write(Token token, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("text", token.text());
    json.writeNumberField("start", token.start());
    json.writeNumberField("end", token.end());
    json.writeStringField("pos", token.partOfSpeech().name());
    json.writeFieldName("baseForms");
    String[] forms = token.baseForms().toArray(String[]::new);
    json.writeArray(forms, 0, forms.length);
    json.writeEndObject();
  }
}
