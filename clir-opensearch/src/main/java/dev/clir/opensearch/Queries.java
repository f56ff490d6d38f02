package dev.clir.opensearch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Builders of query DSL for features. */
final class Queries {
  /** The default of {@code indices.query.bool.max_clause_count}. It counts nested clauses too. */
  static final int MAX_CLAUSES = 1024;

  /** What Lucene's errors call that limit. */
  static final String CLAUSE_LIMIT = "maxClauseCount";

  private Queries() {}

  static ObjectNode of(Feature feature) {
    if (feature instanceof Feature.Dated dated) {
      int from = Feature.Dated.ordinal(dated.range().from());
      int to = Feature.Dated.ordinal(dated.range().to());
      return bool(
          "filter",
          List.of(
              range(dated.wholly() ? Schema.FIRST_MONTH : Schema.LAST_MONTH, "gte", from),
              range(dated.wholly() ? Schema.LAST_MONTH : Schema.FIRST_MONTH, "lte", to)));
    }
    if (feature instanceof Feature.Id id) {
      return ids(List.of(id.id()));
    }
    if (feature instanceof Feature.Lacks lacks) {
      List<ObjectNode> ways =
          new ArrayList<>(List.of(bool("must_not", List.of(of(lacks.phrase())))));
      lacks.denials().forEach(denial -> ways.add(of(denial)));
      return bool("should", ways);
    }
    List<Feature.Phrase> terms = terms(feature);
    if (terms.isEmpty() || terms.size() > MAX_CLAUSES) {
      return JsonNodes.object("match_none", JsonNodes.object());
    }
    if (feature instanceof Feature.Phrase phrase) {
      String text = phrase.terms().stream().map(Schema::token).collect(Collectors.joining(" "));
      return JsonNodes.object(
          terms.size() == 1 ? "term" : "match_phrase",
          JsonNodes.object().put(phrase.field().key(), text));
    }
    return allOf(terms);
  }

  static ObjectNode ids(List<String> ids) {
    List<String> values = ids.stream().map(Schema::documentId).toList();
    return JsonNodes.object("ids", JsonNodes.object("values", JsonNodes.array(values)));
  }

  static ObjectNode allOf(List<? extends Feature> features) {
    return bool("filter", features.stream().map(Queries::of).toList());
  }

  static ObjectNode anyOf(List<? extends Feature> features) {
    return bool("should", features.stream().map(Queries::of).toList());
  }

  static ObjectNode bool(String occur, List<ObjectNode> queries) {
    ArrayNode clauses = JsonNodes.MAPPER.createArrayNode().addAll(queries);
    return JsonNodes.object("bool", JsonNodes.object(occur, clauses));
  }

  private static ObjectNode range(String field, String bound, int value) {
    return JsonNodes.object("range", JsonNodes.object(field, JsonNodes.object().put(bound, value)));
  }

  /** Returns the single terms that a record must contain for a feature to match. */
  static List<Feature.Phrase> terms(Feature feature) {
    if (feature instanceof Feature.Phrase phrase) {
      return terms(phrase.field(), phrase.terms());
    }
    return feature instanceof Feature.AllOf all ? terms(all.field(), all.terms()) : List.of();
  }

  private static List<Feature.Phrase> terms(Field field, List<String> terms) {
    return terms.stream().map(term -> Feature.Phrase.term(field, term)).toList();
  }

  /** Returns an upper bound on the number of clauses that the cluster counts for a feature. */
  static int clauses(Feature feature) {
    if (feature instanceof Feature.Lacks lacks) {
      return 1
          + clauses(lacks.phrase())
          + lacks.denials().stream().mapToInt(Queries::clauses).sum();
    }
    if (feature instanceof Feature.Phrase) {
      return 1; // However long it is, which matters for the sentences of a search by meaning.
    }
    return feature instanceof Feature.Dated ? 4 : Math.max(1, terms(feature).size());
  }

  /** Returns whether an error, or any of a list of shard failures, is about the clause limit. */
  static boolean exceededClauseLimit(JsonNode errors) {
    return errors.toString().contains(CLAUSE_LIMIT);
  }
}
