package dev.clir.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.clir.segment.PartOfSpeech;
import dev.clir.segment.Token;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.StringJoiner;

/** The ways in which {@code clir segment} prints a line's tokens. */
enum TokenFormat {
  /** The words as written, one space apart. */
  TEXT {
    @Override
    String format(String line, List<Token> tokens) {
      StringJoiner words = new StringJoiner(" ");
      for (Token token : printable(tokens)) {
        words.add(token.text());
      }
      return Printable.line(words.toString());
    }
  },

  /** An object a line, with offsets in UTF-16 units. */
  JSON {
    @Override
    String format(String line, List<Token> tokens) throws IOException {
      StringWriter text = new StringWriter();
      try (JsonGenerator json = Json.FACTORY.createGenerator(text)) {
        json.writeStartObject();
        json.writeStringField("text", line);
        json.writeArrayFieldStart("tokens");
        for (Token token : tokens) {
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
        json.writeEndArray();
        json.writeEndObject();
      }
      return text.toString();
    }
  },

  /** CoNLL-U's ten columns, with a blank line after each line's tokens. */
  CONLL {
    @Override
    String format(String line, List<Token> tokens) {
      List<Token> words = printable(tokens);
      StringBuilder rows = new StringBuilder();
      if (!words.isEmpty()) {
        rows.append("# text = ").append(Printable.line(line).strip()).append('\n');
      }
      for (int i = 0; i < words.size(); i++) {
        Token word = words.get(i);
        boolean joined = i + 1 < words.size() && words.get(i + 1).start() == word.end();
        rows.append(i + 1).append('\t').append(Printable.line(word.text()));
        rows.append('\t').append(Printable.line(word.baseForms().get(0)));
        rows.append('\t').append(universalTag(word.partOfSpeech())).append("\t_\t_\t_\t_\t_\t");
        rows.append(joined ? "SpaceAfter=No\n" : "_\n");
      }
      return rows.toString();
    }
  };

  /** Keeps Jackson from loading for the other formats. */
  private static final class Json {
    static final JsonFactory FACTORY = new JsonFactory();
  }

  /** Returns what is printed for a line, without the last line ending. */
  abstract String format(String line, List<Token> tokens) throws IOException;

  /** Leaves out the tokens that are only control characters. */
  private static List<Token> printable(List<Token> tokens) {
    return tokens.stream()
        .filter(token -> token.isWord() || !Printable.line(token.text()).isBlank())
        .toList();
  }

  private static String universalTag(PartOfSpeech type) {
    return switch (type) {
      case NOUN, CLASSIFIER -> "NOUN";
      case PROPER_NOUN -> "PROPN";
      case VERB -> "VERB";
      case ADJECTIVE -> "ADJ";
      case ADVERB -> "ADV";
      case NUMBER -> "NUM";
      case DETERMINER -> "DET";
      case PREPOSITION -> "ADP";
      case PRONOUN -> "PRON";
      case CONJUNCTION -> "CCONJ";
      case AUXILIARY -> "AUX";
      case PARTICLE -> "PART";
      case PUNCTUATION -> "PUNCT";
      case UNKNOWN -> "_";
    };
  }
}
