package dev.clir.web;

import dev.clir.core.Language;
import dev.clir.retrieval.Filter;
import dev.clir.retrieval.SearchResult;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CaptionJson;
import dev.clir.retrieval.json.ResultJson;
import dev.clir.retrieval.json.SuggestionJson;
import dev.clir.retrieval.query.WeightedQuery;
import dev.clir.retrieval.suggest.Suggester;
import dev.clir.retrieval.suggest.Suggestion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The JSON endpoints, which openapi.yaml describes. Each validates its parameters at once and
 * returns the work as a job, so that a bad request is rejected without being queued.
 */
final class Api {
  private final Searcher searcher;
  private final Suggester suggester;
  private final IndexRefresher refresher;

  Api(Searcher searcher, Suggester suggester, IndexRefresher refresher) {
    this.searcher = searcher;
    this.suggester = suggester;
    this.refresher = refresher;
  }

  ConcurrencyLimiter.Job<byte[]> search(RequestParameters request) {
    ConcurrencyLimiter.Job<WeightedQuery> query = query(request);
    Filter filter = request.filter();
    int skip = request.skip();
    int top = request.top();
    boolean explain = request.flag("explain");
    return () -> {
      SearchResult result = searcher.search(query.run(), filter, skip, top);
      return JsonResponse.object(json -> ResultJson.writeFields(result, explain, json));
    };
  }

  ConcurrencyLimiter.Job<byte[]> suggest(RequestParameters request) {
    ConcurrencyLimiter.Job<WeightedQuery> translation = query(request);
    Filter filter = request.filter();
    List<String> ticked = request.terms("tick");
    List<String> declined = request.terms("decline");
    int top = request.number("top", 10, 1, RequestParameters.MAX_SUGGESTIONS);
    Optional<Locale> into = request.locale("into");
    return () -> {
      WeightedQuery query = translation.run();
      List<Suggestion> suggestions = suggester.suggest(query, filter, declined, top);
      return JsonResponse.object(
          json -> {
            SuggestionJson.writeFields(
                query, suggestions, s -> translate(s.term(), query, into), json);
            json.writeArrayFieldStart("ticked");
            for (String term : ticked) {
              json.writeStartObject();
              json.writeStringField("term", term);
              json.writeStringField("translation", translate(term, query, into).orElse(""));
              json.writeEndObject();
            }
            json.writeEndArray();
          });
    };
  }

  private Optional<String> translate(String term, WeightedQuery query, Optional<Locale> into) {
    try {
      return into.isPresent()
          ? suggester.translate(term, into.get())
          : suggester.translate(term, query);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private ConcurrencyLimiter.Job<WeightedQuery> query(RequestParameters request) {
    String text = request.text("q");
    Optional<Language> language = request.language("lang");
    Optional<Language> preferred = request.language("prefer");
    QueryEdits edits = new QueryEdits(request.terms("off"), request.terms("add"));
    List<String> ticked = request.terms("tick");
    if (!request.has("q") && ticked.isEmpty() && request.filter().equals(Filter.none())) {
      throw HttpError.badRequest("q is missing; give a query, as in ?q=bridge");
    }
    return () -> {
      WeightedQuery query =
          edits.apply(
              language.isPresent()
                  ? searcher.translate(text, language.get())
                  : preferred.isPresent()
                      ? searcher.translatePreferring(text, preferred.get())
                      : searcher.translate(text));
      for (String term : ticked) {
        query = suggester.tick(query, term);
      }
      return query;
    };
  }

  ConcurrencyLimiter.Job<byte[]> record(RequestParameters request) {
    String id = request.id();
    return () -> {
      Caption caption = find(id);
      return JsonResponse.object(json -> CaptionJson.writeFields(caption, json));
    };
  }

  Caption find(String id) throws IOException {
    return searcher.index().find(id).orElseThrow(() -> HttpError.notFound("no record has that id"));
  }

  ConcurrencyLimiter.Job<byte[]> records(RequestParameters request) {
    int skip = request.skip();
    int top = request.top();
    return () -> {
      try (Snapshot snapshot = searcher.index().snapshot()) {
        Snapshot.Page page = snapshot.search(List.of(), List.of(), skip, top);
        return JsonResponse.object(
            json -> {
              json.writeNumberField("total", searcher.index().size());
              json.writeArrayFieldStart("records");
              for (Snapshot.Scored record : page.records()) {
                json.writeStartObject();
                CaptionJson.writeFields(record.caption(), json);
                json.writeEndObject();
              }
              json.writeEndArray();
            });
      }
    };
  }

  byte[] health() throws IOException {
    long records = searcher.index().size();
    return JsonResponse.object(
        json -> {
          json.writeStringField("status", refresher.isStale() ? "stale" : "ok");
          json.writeNumberField("records", records);
        });
  }
}
