package dev.clir.opensearch;

import com.fasterxml.jackson.databind.JsonNode;
import dev.clir.core.InputException;
import dev.clir.retrieval.IndexOptions;
import dev.clir.retrieval.backend.CaptionAnalyzer;
import dev.clir.retrieval.backend.IndexFormat;
import dev.clir.retrieval.backend.Scoring;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;

/**
 * An index's settings and metadata, as the cluster reports them.
 *
 * @param name the name that it was requested by. Searches use this one, so that the cluster applies
 *     an alias's filter
 * @param concreteName the index's own name
 * @param alias the alias's definition; a missing node if the name is the index's own
 * @param format its {@link IndexFormat}, whose fields all of its records have
 * @param mapsAllFields whether its mapping has the fields that are written now, which an older one
 *     lacks until a writer adds them
 * @param commit a token that changes with each commit
 * @param resultWindow the most hits that one request may ask for
 * @param scoreScale the ratio of the cluster's BM25 scores to Lucene's: before 3.0 there is a
 *     factor of k1 + 1
 */
record IndexInfo(
    String name,
    String concreteName,
    JsonNode alias,
    int format,
    boolean mapsAllFields,
    CaptionAnalyzer analyzer,
    String commit,
    int shards,
    int replicas,
    int resultWindow,
    double scoreScale) {
  private static final int DEFAULT_RESULT_WINDOW = 10_000;

  /** A version's id is its digits, as in 3000099, with this bit set. */
  private static final int VERSION_MASK = 1 << 27;

  private static final int VERSION_3 = 3_000_000;

  /**
   * Rejects invalid names, including any that a URL or the cluster would read as a pattern or path.
   */
  static String checkName(String name) {
    if (!name.matches("[a-z0-9][a-z0-9._-]{0,254}")) {
      throw InputException.of(
          "'" + name + "' cannot name an index on a cluster",
          "use lower-case letters and digits, with '.', '_' or '-' between them");
    }
    return name;
  }

  static IndexInfo require(Connection connection, String name) throws IOException {
    return find(connection, name)
        .orElseThrow(
            () ->
                InputException.in(
                    connection.where(name),
                    "no such index",
                    "check the name, or make one with 'clir index'"));
  }

  static Optional<IndexInfo> find(Connection connection, String name) throws IOException {
    JsonNode indexes = connection.getIndex(name).orElse(null);
    if (indexes == null) {
      return Optional.empty();
    }
    if (indexes.size() != 1) {
      throw InputException.in(
          connection.where(name), "stands for " + indexes.size() + " indexes", "name one of them");
    }
    String own = indexes.fieldNames().next();
    Map<String, String> meta = JsonNodes.strings(indexes.get(own).at("/mappings/_meta"));
    CaptionAnalyzer analyzer = IndexFormat.analyzer(connection.where(name), meta);
    JsonNode settings = indexes.get(own).at("/settings/index");
    int version = settings.at("/version/upgraded").asInt(settings.at("/version/created").asInt());
    return Optional.of(
        new IndexInfo(
            name,
            checkName(own),
            indexes.get(own).path("aliases").path(name),
            IndexFormat.version(meta),
            Schema.hasAllFields(indexes.get(own).at("/mappings")),
            analyzer,
            meta.getOrDefault(Schema.COMMIT, ""),
            settings.path("number_of_shards").asInt(1),
            settings.path("number_of_replicas").asInt(),
            settings.path("max_result_window").asInt(DEFAULT_RESULT_WINDOW),
            version < (VERSION_MASK | VERSION_3) ? Scoring.Bm25.DEFAULT_K1 + 1 : 1));
  }

  IndexOptions options() {
    return IndexOptions.standard()
        .withTitlesOnly(analyzer.titlesOnly())
        .withStemming(analyzer.stemming());
  }

  /** Returns whether the name is an alias that may show only some of the index's records. */
  boolean isRestricted() {
    return alias.has("filter") || alias.has("search_routing") || alias.has("index_routing");
  }

  /** Returns the path of a search API. Only those apply an alias's filter. */
  String searchPath(String api) {
    return "/" + name + "/" + api;
  }

  /** Returns the path of an API that reaches every record, whatever an alias hides. */
  String concretePath(String api) {
    return "/" + concreteName + "/" + api;
  }
}
