package dev.clir.retrieval.collection.internal.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.clir.core.support.Cells;
import dev.clir.retrieval.collection.internal.columns.ColumnNames;
import dev.clir.retrieval.collection.internal.columns.RowCollector;
import dev.clir.retrieval.collection.internal.exchange.Iiif;
import dev.clir.retrieval.collection.internal.records.StandardField;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Finds the records in one JSON value: an array of them, an object that wraps them at any depth, a
 * single record, COCO captions or a IIIF manifest. An array of records is never held in memory.
 */
final class JsonDocument {
  /** The names under which APIs and exports wrap their records. */
  private static final Set<String> WRAPPERS =
      Set.of(
          "records items data results docs documents rows hits photos pictures objects entries collection"
              .split(" "));

  /** This many captioned objects in an array are records, whatever the array is called. */
  private static final int MANY = 100;

  private interface Handler {
    void accept(JsonRecord record) throws IOException;
  }

  private final JsonParser json;
  private final RowCollector collector;
  private final CocoFormat coco;

  /** The outermost object, against whose limits all that is held in memory counts. */
  private final JsonRecord root;

  private boolean found;

  JsonDocument(JsonParser json, RowCollector collector) {
    this.json = json;
    this.collector = collector;
    this.coco = new CocoFormat(collector);
    this.root = new JsonRecord(line());
  }

  /** Reads the value that starts at the current token. */
  void read() throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      json.nextToken();
      readItems(record -> accept(record, collector));
    } else if (json.currentToken() == JsonToken.START_OBJECT) {
      readMembers(root);
      if (found) {
        coco.finish();
      } else {
        acceptRoot();
      }
    } else {
      notAnObject();
    }
  }

  static void accept(JsonRecord record, RowCollector collector) throws IOException {
    if (Iiif.matches(record)) {
      Iiif.read(record, record.line, collector);
    } else {
      collector.accept(record.line, record.keys, record.values);
    }
  }

  /** Reads an object that may hold records. Those that it plainly holds are passed on at once. */
  private void readMembers(JsonRecord object) throws IOException {
    boolean isRecord = false;
    int keyed = 0;
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      JsonToken token = json.nextToken();
      if (!isRecord && token == JsonToken.START_ARRAY) {
        json.nextToken();
        readArray(object, key);
      } else if (!isRecord && token == JsonToken.START_OBJECT && keyed >= MANY) {
        accept(withId(key, JsonRecord.read(json, line(), collector)), collector);
      } else if (!isRecord && token == JsonToken.START_OBJECT && isEnvelope(object)) {
        JsonRecord inner = new JsonRecord(line());
        root.count(key, collector);
        readMembers(inner);
        object.add(key, inner);
        if (isKeyed(key, inner) && ++keyed == MANY) {
          found = true;
          acceptAll(keyedRecords(object));
          object.keys.clear();
          object.values.clear();
        }
      } else {
        root.count(key, collector);
        object.add(key, root.value(json, collector));
        isRecord |= marksRecord(object, key);
      }
    }
  }

  private boolean marksRecord(JsonRecord object, String key) {
    return StandardField.ID.distance(Cells.key(key)) >= 0
        || (key.equals("@context") && Iiif.matches(object))
        || ((collector.isInFolder() || object != root)
            && ColumnNames.hasCaption(fields(List.of(key))));
  }

  /** Returns whether an object has shown no sign so far of being a record itself. */
  private boolean isEnvelope(JsonRecord object) {
    return object.keys.size() > MANY || !isDescribed(object);
  }

  private void readArray(JsonRecord object, String key) throws IOException {
    boolean objects = json.currentToken() == JsonToken.START_OBJECT;
    boolean maybeCoco = objects && object == root && !collector.isInFolder() && !isDescribed(root);
    if (maybeCoco && key.equals("images")) {
      readItems(coco::addImage);
    } else if (maybeCoco && key.equals("annotations")) {
      readItems(coco::addAnnotation);
    } else if (objects && object == root && WRAPPERS.contains(Cells.key(key))) {
      readItems(record -> accept(record, collector));
    } else {
      List<Object> items = new ArrayList<>();
      root.count(key, collector);
      for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
        items.add(root.value(json, collector));
        if (items.size() == MANY
            && isEnvelope(object)
            && isEnvelope(root)
            && areRecords(key, items)) {
          acceptAll(items);
          json.nextToken();
          readItems(record -> accept(record, collector));
          return;
        }
      }
      object.add(key, items);
    }
  }

  private void readItems(Handler handler) throws IOException {
    found = true;
    for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
      if (json.currentToken() == JsonToken.START_OBJECT) {
        handler.accept(JsonRecord.read(json, line(), collector));
      } else {
        notAnObject();
      }
    }
  }

  /** Passes on a root that was read whole: itself, or else the records that it holds. */
  private void acceptRoot() throws IOException {
    List<?> held = Iiif.matches(root) ? List.of() : heldRecords(root);
    if (held.isEmpty()) {
      accept(root, collector);
    } else {
      acceptAll(held);
    }
  }

  /** Returns the longest list of records in or below an object that is no record itself. */
  private List<?> heldRecords(JsonRecord object) {
    boolean hasId = fields(object.keys).contains(StandardField.ID);
    boolean captioned = isCaptioned(object);
    if (captioned && (hasId || isDescribed(object))) {
      return List.of();
    }
    List<?> longest = List.of();
    int keyed = 0;
    for (int i = 0; i < object.keys.size(); i++) {
      String key = object.keys.get(i);
      List<?> held = List.of();
      if (object.values.get(i) instanceof JsonRecord inner && !hasId) {
        keyed += isKeyed(key, inner) ? 1 : 0;
        held = heldRecords(inner);
        boolean wrapped = !captioned && (object.keys.size() == 1 || isWrapper(key));
        held = held.isEmpty() && wrapped && isCaptioned(inner) ? List.of(inner) : held;
      } else if (object.values.get(i) instanceof List<?> items && (!hasId || isWrapper(key))) {
        held = areRecords(key, items) ? items : held;
      }
      // An object with a title holds records only if it has several.
      longest = held.size() > Math.max(longest.size(), captioned ? 1 : 0) ? held : longest;
    }
    return 2 * keyed > object.keys.size() ? keyedRecords(object) : longest;
  }

  /** Returns whether a member is a record under its id, as in {@code "a12": {"title": ...}}. */
  private boolean isKeyed(String key, JsonRecord value) {
    return key.chars().anyMatch(c -> Character.isDigit(c) || c == '.' || c == '-')
        && isCaptioned(value);
  }

  private JsonRecord withId(String key, JsonRecord record) {
    if (!fields(record.keys).contains(StandardField.ID)) {
      record.add("id", key);
    }
    return record;
  }

  private List<JsonRecord> keyedRecords(JsonRecord object) {
    List<JsonRecord> records = new ArrayList<>();
    for (int i = 0; i < object.keys.size(); i++) {
      if (object.values.get(i) instanceof JsonRecord inner) {
        records.add(withId(object.keys.get(i), inner));
      }
    }
    return records;
  }

  private void acceptAll(List<?> items) throws IOException {
    for (Object item : items) {
      accept((JsonRecord) item, collector);
    }
  }

  private boolean areRecords(String key, List<?> items) {
    return fields(List.of(key)).stream().noneMatch(StandardField::isSearched)
        && items.stream().allMatch(JsonRecord.class::isInstance)
        && items.stream().limit(MANY).anyMatch(item -> holdsCaption((JsonRecord) item));
  }

  private boolean holdsCaption(JsonRecord object) {
    return isCaptioned(object)
        || object.values.stream().anyMatch(v -> v instanceof JsonRecord in && isCaptioned(in));
  }

  private boolean isCaptioned(JsonRecord object) {
    return ColumnNames.hasCaption(fields(object.keys));
  }

  /** Returns whether an object has more fields than a file's own title and description. */
  private boolean isDescribed(JsonRecord object) {
    Set<StandardField> fields = fields(object.keys);
    return ColumnNames.hasCaption(fields)
        && fields.stream().anyMatch(field -> field.isSearched() && !field.isCaption());
  }

  private boolean isWrapper(String key) {
    return WRAPPERS.contains(Cells.key(key));
  }

  private Set<StandardField> fields(List<String> keys) {
    return collector.fields(keys);
  }

  private void notAnObject() throws IOException {
    collector.reject(line(), "expected a JSON object", "write each record as {\"title\": ...}");
    json.skipChildren();
  }

  private long line() {
    return json.currentTokenLocation().getLineNr();
  }
}
