package dev.clir.embed.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.clir.core.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value that knows its file and field, so that asking for the wrong type is an {@link
 * InputException} that names both. An absent field and {@code null} are the same. Immutable.
 *
 * <p>Jackson's own tree is in jackson-databind, whose classes a cold search would have to load.
 */
public final class Json {
  /** What to do about a model's file that does not hold what it should. */
  public static final String REPLACE = "download or export the model again";

  /** Python writes NaN and Infinity. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  private final String source;
  private final String field;
  private final @Nullable Object value;

  private Json(String source, String field, @Nullable Object value) {
    this.source = source;
    this.field = field;
    this.value = value;
  }

  /** Returns the content of a file that does not exist, in which every field is absent. */
  public static Json absent(String source) {
    return new Json(source, "", null);
  }

  /** Parses bytes, which errors call {@code source}. */
  public static Json parse(String source, byte[] bytes) {
    try (JsonParser parser = FACTORY.createParser(bytes)) {
      return new Json(source, "", value(parser, parser.nextToken()));
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
      throw InputException.at(source, line, "not valid JSON", REPLACE).causedBy(e);
    } catch (IOException e) {
      throw InputException.in(source, "not valid JSON", REPLACE).causedBy(e);
    }
  }

  private static @Nullable Object value(JsonParser parser, @Nullable JsonToken token)
      throws IOException {
    if (token == null) {
      throw new JsonParseException(parser, "no value");
    }
    return switch (token) {
      case START_OBJECT -> {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (String name; (name = parser.nextFieldName()) != null; ) {
          fields.put(name, value(parser, parser.nextToken()));
        }
        yield fields;
      }
      case START_ARRAY -> {
        List<@Nullable Object> items = new ArrayList<>(2);
        for (JsonToken next; (next = parser.nextToken()) != JsonToken.END_ARRAY; ) {
          items.add(value(parser, next));
        }
        yield items;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NULL -> null;
      default -> parser.getText();
    };
  }

  public boolean isPresent() {
    return value != null;
  }

  public boolean isArray() {
    return value instanceof List;
  }

  /** Returns a field of an object. */
  public Json get(String name) {
    return new Json(source, field.isEmpty() ? name : field + "." + name, object().get(name));
  }

  /** Returns an item of an array. */
  public Json get(int index) {
    List<?> items = array();
    return new Json(source, field, index < items.size() ? items.get(index) : null);
  }

  /** Returns the names of an object's fields, in order. */
  public List<String> names() {
    return object().keySet().stream().map(String::valueOf).toList();
  }

  /** Returns the items of an array. */
  public List<Json> items() {
    return array().stream().map(item -> new Json(source, field, item)).toList();
  }

  public String text() {
    return as(String.class, "a string");
  }

  public String text(String otherwise) {
    return value == null ? otherwise : text();
  }

  public double number() {
    return as(Double.class, "a number");
  }

  public double number(double otherwise) {
    return value == null ? otherwise : number();
  }

  /** Returns a whole number that is not negative. */
  public int count() {
    double number = number();
    if (number < 0 || number != (int) number) {
      throw invalid("should be a whole number below 2^31");
    }
    return (int) number;
  }

  public boolean flag(boolean otherwise) {
    return value == null ? otherwise : as(Boolean.class, "true or false");
  }

  /** Returns this object with a field replaced. */
  public Json with(String name, Json replacement) {
    Map<Object, @Nullable Object> copy = new LinkedHashMap<>(object());
    copy.put(name, replacement.value);
    return new Json(source, field, copy);
  }

  /** Returns this object without a field. */
  public Json without(String name) {
    return with(name, new Json(source, field, null));
  }

  /** Returns the value as UTF-8, without white space. */
  public byte[] toBytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator out = FACTORY.createGenerator(bytes)) {
      write(value, out);
    }
    return bytes.toByteArray();
  }

  private static void write(@Nullable Object value, JsonGenerator out) throws IOException {
    if (value instanceof Map<?, ?> fields) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : fields.entrySet()) {
        out.writeFieldName(String.valueOf(entry.getKey()));
        write(entry.getValue(), out);
      }
      out.writeEndObject();
    } else if (value instanceof List<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(item, out);
      }
      out.writeEndArray();
    } else {
      out.writeObject(value);
    }
  }

  /** Returns the error for a value that cannot be right. */
  public InputException invalid(String problem) {
    return InputException.in(source, subject() + " " + problem, REPLACE);
  }

  /** Returns the error for a value that may be right, but that clir cannot run. */
  public InputException unsupported() {
    return InputException.in(
        source,
        subject()
            + " is "
            + (value instanceof String ? "'" + value + "'" : value)
            + ", which clir does not support",
        "choose another BERT or XLM-R model");
  }

  private String subject() {
    return field.isEmpty() ? "the content" : field;
  }

  private Map<?, ?> object() {
    return value == null ? Map.of() : as(Map.class, "an object");
  }

  private List<?> array() {
    return value == null ? List.of() : as(List.class, "an array");
  }

  private <T> T as(Class<T> type, String description) {
    if (value == null) {
      throw invalid("is missing");
    } else if (!type.isInstance(value)) {
      throw invalid("should be " + description);
    }
    return type.cast(value);
  }
}
