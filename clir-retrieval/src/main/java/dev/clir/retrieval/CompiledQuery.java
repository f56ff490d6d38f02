package dev.clir.retrieval;

import dev.clir.retrieval.backend.AnalyzedCaption.Passage;
import dev.clir.retrieval.backend.CaptionAnalyzer;
import dev.clir.retrieval.backend.Clause;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.RecordMatcher;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A query with the clauses that it compiles to. It explains a record's score without the index. */
record CompiledQuery(WeightedQuery query, List<Clause> clauses, CaptionAnalyzer analyzer) {
  private static final int MAX_ASSOCIATED = 3;

  List<ConceptMatch> explain(Caption caption) {
    RecordMatcher record = new RecordMatcher(analyzer.analyze(caption));
    List<ConceptMatch> matches = new ArrayList<>();
    for (int next = 0; next < clauses.size(); ) {
      int index = clauses.get(next).concept();
      Concept concept = query.concepts().get(index);
      Occurrences found = new Occurrences(concept, caption, new LinkedHashMap<>());
      double score = 0;
      for (; next < clauses.size() && clauses.get(next).concept() == index; next++) {
        score += record.score(clauses.get(next), found);
      }
      if (!found.spans.isEmpty()) {
        matches.add(new ConceptMatch(index, concept, score, shown(found.spans.values())));
      }
    }
    return List.copyOf(matches);
  }

  /** Returns the concept's own matches or, if it has none, the strongest associated words. */
  private static List<ConceptMatch.Span> shown(Collection<ConceptMatch.Span> spans) {
    List<ConceptMatch.Span> own = spans.stream().filter(span -> !span.isAssociated()).toList();
    return own.isEmpty()
        ? spans.stream()
            .sorted(Comparator.comparingDouble(s -> -s.alternative().orElseThrow().weight()))
            .limit(MAX_ASSOCIATED)
            .toList()
        : own;
  }

  /** Collects the places where a concept occurs in a record, each once. */
  private record Occurrences(
      Concept concept, Caption caption, Map<List<Object>, ConceptMatch.Span> spans)
      implements RecordMatcher.Listener {
    @Override
    public void words(Clause.Member member, Passage passage, int start, int end) {
      String text = passage.text().substring(start, end);
      keep(
          new ConceptMatch.Span(passage.name(), passage.index(), start, text, alternative(member)));
    }

    @Override
    public void date() {
      keep(new ConceptMatch.Span("date", 0, 0, caption.date(), null));
    }

    @Override
    public void id() {
      keep(new ConceptMatch.Span("id", 0, 0, caption.id(), null));
    }

    private Alternative alternative(Clause.Member member) {
      if (member.isSupporting() && member.feature() instanceof Feature.Phrase word) {
        return Alternative.of(String.join(" ", word.terms()), member.weight(), Origin.ASSOCIATION);
      }
      return concept.alternatives().get(member.alternative());
    }

    private void keep(ConceptMatch.Span span) {
      spans.putIfAbsent(List.of(span.field(), span.index(), span.start(), span.end()), span);
    }
  }
}
