package dev.clir.opensearch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import com.google.common.hash.Hashing;
import dev.clir.core.InputException;
import dev.clir.retrieval.IndexOptions;
import dev.clir.retrieval.backend.AnalyzedCaption;
import dev.clir.retrieval.backend.AnalyzedCaption.Passage;
import dev.clir.retrieval.backend.CaptionAnalyzer;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.IndexFormat;
import dev.clir.retrieval.backend.Scoring;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.query.DateRange;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** The mapping of an index, and the conversion between records and its documents. */
final class Schema {
  /** The whole record: stored, and not searched. */
  static final String RECORD = "record";

  /** The sequence number of a record, so that ties are broken as in the embedded index. */
  static final String ORDER = "order";

  /** The number of terms in a record's text, so that any set of records can be measured. */
  static final String LENGTH = "length";

  static final String FIRST_MONTH = "first_month";
  static final String LAST_MONTH = "last_month";

  /** The key in the mapping's metadata that changes with each commit. */
  static final String COMMIT = "clir.commit";

  private static final int MAX_ID_BYTES = 512;
  private static final CharMatcher SPACE = CharMatcher.forPredicate(Character::isWhitespace);

  private Schema() {}

  /** Returns the body of the request that creates an index. */
  static ObjectNode definition(IndexOptions options, ObjectNode settings) {
    ObjectNode mappings = metadata(options, IndexFormat.VERSION).put("dynamic", "strict");
    ObjectNode all = settings.deepCopy();
    ObjectNode similarity = all.putObject("similarity").putObject("clir").put("type", "BM25");
    similarity.put("k1", Scoring.Bm25.DEFAULT_K1).put("b", Scoring.Bm25.DEFAULT_B);
    return JsonNodes.object("settings", all).set("mappings", mappings.setAll(fields()));
  }

  /** Returns the part of a mapping that defines the fields. It only adds to an older format's. */
  static ObjectNode fields() {
    ObjectNode fields = JsonNodes.object();
    for (Field field : Field.values()) {
      ObjectNode mapping = fields.putObject(field.key());
      if (field == Field.WORDS) {
        mapping.put("type", "keyword"); // Unlike text, its terms can be enumerated.
      } else {
        mapping.put("type", "text").put("analyzer", "whitespace");
        mapping.put("norms", field == Field.TEXT).put("similarity", "clir");
        if (!field.countsOccurrences()) {
          mapping.put("index_options", "docs");
        }
      }
    }
    fields.putObject(LENGTH).put("type", "integer").put("index", false);
    fields.putObject(FIRST_MONTH).put("type", "integer");
    fields.putObject(LAST_MONTH).put("type", "integer");
    fields.putObject(ORDER).put("type", "long").put("index", false);
    fields.putObject(RECORD).put("type", "object").put("enabled", false);
    return JsonNodes.object("properties", fields);
  }

  static boolean hasAllFields(JsonNode mappings) {
    return Iterators.all(
        fields().path("properties").fieldNames(), mappings.path("properties")::has);
  }

  /** Returns the part of a mapping that names the format, the options and a new commit. */
  static ObjectNode metadata(IndexOptions options, int format) {
    ObjectNode meta = JsonNodes.object().put(COMMIT, UUID.randomUUID().toString());
    IndexFormat.commitData(new CaptionAnalyzer(options.titlesOnly(), options.stemming()), format)
        .forEach(meta::put);
    return JsonNodes.object("_meta", meta);
  }

  /** Returns a record's id, or a digest of one that is too long for OpenSearch. */
  static String documentId(String id) {
    byte[] bytes = id.getBytes(UTF_8);
    return bytes.length <= MAX_ID_BYTES ? id : "sha256:" + Hashing.sha256().hashBytes(bytes);
  }

  /**
   * Returns a term as the cluster indexes it. A heading has several words, and so do a few
   * ligatures once folded.
   */
  static String token(String term) {
    return SPACE.replaceFrom(term, '_');
  }

  /** Each passage is one value of an array, and no phrase matches across two values. */
  static ObjectNode document(AnalyzedCaption analyzed, long order) {
    ObjectNode document = JsonNodes.object(RECORD, record(analyzed.caption())).put(ORDER, order);
    document.put(LENGTH, analyzed.length());
    for (Field field : Field.values()) {
      ArrayNode values = document.putArray(field.key());
      for (Passage passage : analyzed.passages()) {
        List<String> terms = Lists.transform(passage.terms(field), Schema::token);
        if (field == Field.WORDS) {
          terms.forEach(values::add);
        } else if (!terms.isEmpty()) {
          values.add(String.join(" ", terms));
        }
      }
    }
    DateRange dates = analyzed.dates();
    if (dates != null) {
      document
          .put(FIRST_MONTH, Feature.Dated.ordinal(dates.from()))
          .put(LAST_MONTH, Feature.Dated.ordinal(dates.to()));
    }
    return document;
  }

  /** The other columns are a list, because {@code _source} filtering reorders an object's keys. */
  private static ObjectNode record(Caption caption) {
    ObjectNode record =
        JsonNodes.object("categories", JsonNodes.array(caption.categories()))
            .put("id", caption.id())
            .put("title", caption.title())
            .put("description", caption.description())
            .put("author", caption.author())
            .put("location", caption.location())
            .put("date", caption.date())
            .put("image", caption.image());
    ArrayNode extra = record.putArray("extra");
    caption.extra().forEach((name, value) -> extra.addArray().add(name).add(value));
    return record;
  }

  /** Reads the record of a hit or of a fetched document. */
  static Caption caption(JsonNode hit) {
    JsonNode record = hit.path("_source").path(RECORD);
    List<String> categories = new ArrayList<>();
    record.path("categories").forEach(category -> categories.add(category.asText()));
    try {
      Caption.Builder caption =
          Caption.builder(record.path("id").asText())
              .title(record.path("title").asText())
              .description(record.path("description").asText())
              .author(record.path("author").asText())
              .location(record.path("location").asText())
              .date(record.path("date").asText())
              .image(record.path("image").asText())
              .categories(categories);
      for (JsonNode column : record.path("extra")) {
        caption.extra(column.path(0).asText(), column.path(1).asText());
      }
      return caption.build();
    } catch (IllegalArgumentException e) {
      throw InputException.of(
              "the document '" + hit.path("_id").asText() + "' is not a record that clir wrote",
              "delete it, or index the record again")
          .causedBy(e);
    }
  }
}
