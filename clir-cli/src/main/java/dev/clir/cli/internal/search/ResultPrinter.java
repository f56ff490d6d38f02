package dev.clir.cli.internal.search;

import dev.clir.cli.internal.JsonLine;
import dev.clir.cli.internal.Terminal;
import dev.clir.core.support.Printable;
import dev.clir.retrieval.ConceptMatch;
import dev.clir.retrieval.Hit;
import dev.clir.retrieval.SearchResult;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.json.ResultJson;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.WeightedQuery;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Prints a search result as text, JSON or TSV. */
record ResultPrinter(Terminal terminal, boolean explain) {
  enum Format {
    TEXT,
    JSON,
    TSV
  }

  private static final int MAX_DESCRIPTION = 200;
  private static final int MAX_CLOSE_TEXTS = 5;

  void print(SearchResult result, Format format) throws IOException {
    result.warnings().forEach(terminal::warn);
    List<String> untranslated = result.query().untranslated();
    if (!untranslated.isEmpty()
        && result.query().concepts().stream().noneMatch(ResultPrinter::foundCloseTexts)) {
      terminal.warn("could not translate: " + String.join(", ", untranslated));
    }
    result.query().notes().forEach(note -> terminal.warn(note.toString()));
    switch (format) {
      case TEXT -> printText(result);
      case JSON ->
          terminal.println(JsonLine.of(json -> ResultJson.writeFields(result, explain, json)));
      case TSV -> printTsv(result);
    }
  }

  private static boolean foundCloseTexts(Concept concept) {
    return concept.role() == Concept.Role.MEANING && !concept.alternatives().isEmpty();
  }

  private void printText(SearchResult result) {
    if (explain) {
      printQuery(result.query());
    }
    if (result.hits().isEmpty()) {
      terminal.note("No hits.");
    }
    int rank = 0;
    for (Hit hit : result.hits()) {
      Caption caption = hit.caption();
      String description = shorten(caption.description());
      boolean titled = !caption.title().isEmpty();
      rank++;
      line((rank < 10 ? " " : "") + rank + ". " + (titled ? caption.title() : description));
      if (titled && !description.isEmpty()) {
        line("    " + description);
      }
      List<String> facts =
          new ArrayList<>(List.of(caption.author(), caption.location(), caption.date()));
      facts.removeIf(String::isEmpty);
      facts.add("id " + hit.id());
      facts.add("score " + decimals(hit.score(), 2));
      line("    " + String.join(" · ", facts));
      if (explain) {
        hit.matches().forEach(m -> line("      " + decimals(m.score(), 2) + "  " + describe(m)));
        hit.adjustments()
            .forEach(a -> line("      " + decimals(a.amount(), 2) + "  " + a.reason()));
      }
    }
  }

  private void printQuery(WeightedQuery query) {
    line("Query (" + query.language().code() + "): " + query.text());
    for (Concept concept : query.concepts()) {
      String role = concept.role() == Concept.Role.TEXT ? "" : ", " + lower(concept.role());
      String dates = concept.dates().map(range -> " " + range).orElse("");
      line("  " + concept.text() + "  weight " + decimals(concept.weight(), 2) + role + dates);
      int shown = concept.role() == Concept.Role.MEANING ? MAX_CLOSE_TEXTS : Integer.MAX_VALUE;
      for (Alternative a : concept.alternatives().stream().limit(shown).toList()) {
        String sources = a.sources().isEmpty() ? "" : ": " + String.join(", ", a.sources());
        line(
            "      "
                + decimals(a.weight(), 2)
                + "  "
                + a.text()
                + "  ("
                + lower(a.origin())
                + sources
                + ")");
      }
    }
    for (Concept excluded : query.exclusions()) {
      line(
          "  Without "
              + excluded.text()
              + ": "
              + String.join(
                  ", ", excluded.alternatives().stream().map(Alternative::text).toList()));
    }
    if (!query.untranslated().isEmpty()) {
      line("  Not translated: " + String.join(", ", query.untranslated()));
    }
    line("");
  }

  private void printTsv(SearchResult result) {
    String header =
        "rank\tid\tscore\ttitle\tdescription\tauthor\tlocation\tdate\tcategories\timage";
    terminal.println(explain ? header + "\tmatches" : header);
    int rank = 0;
    for (Hit hit : result.hits()) {
      Caption c = hit.caption();
      List<String> cells =
          new ArrayList<>(List.of(Integer.toString(++rank), c.id(), decimals(hit.score(), 4)));
      cells.addAll(List.of(c.title(), c.description(), c.author(), c.location(), c.date()));
      cells.addAll(List.of(String.join("; ", c.categories()), c.image()));
      if (explain) {
        List<String> reasons = new ArrayList<>();
        hit.matches().forEach(match -> reasons.add(describe(match)));
        hit.adjustments().forEach(adjustment -> reasons.add(adjustment.reason()));
        cells.add(String.join("; ", reasons));
      }
      cells.replaceAll(Printable::cell);
      terminal.println(String.join("\t", cells));
    }
  }

  private static String describe(ConceptMatch match) {
    Set<String> places = new LinkedHashSet<>();
    for (ConceptMatch.Span span : match.spans()) {
      String how = span.isCloseInMeaning() ? span.field() + ", close in meaning" : span.field();
      places.add(span.text() + " (" + (span.isAssociated() ? "associated" : how) + ")");
    }
    return match.concept().text() + " → " + String.join(", ", places);
  }

  private static String shorten(String text) {
    return text.codePointCount(0, text.length()) <= MAX_DESCRIPTION
        ? text
        : text.substring(0, text.offsetByCodePoints(0, MAX_DESCRIPTION)) + "…";
  }

  /** Avoids {@link String#format}, whose locale data would slow a cold start. */
  private static String decimals(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).toPlainString();
  }

  private static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private void line(String text) {
    terminal.println(Printable.line(text));
  }
}
