package dev.clir.retrieval;

import dev.clir.retrieval.backend.AnalyzedCaption;
import dev.clir.retrieval.backend.AnalyzedCaption.Passage;
import dev.clir.retrieval.backend.Clause;
import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Word;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.DateRange;
import dev.clir.retrieval.query.Origin;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.SmallFloat;
import org.jspecify.annotations.Nullable;

/** Scores a record again from its own text, which needs no index and so serves every back end. */
record Explainer(WeightedQuery query, List<Clause> clauses, IndexOptions options) {
  private static final int MAX_ASSOCIATED = 3;

  List<ConceptMatch> explain(Caption caption) {
    AnalyzedCaption record = AnalyzedCaption.of(caption, EnglishAnalysis.of(options), options);
    // An index keeps a record's length in one byte.
    int length = SmallFloat.byte4ToInt(SmallFloat.intToByte4(record.length()));
    List<ConceptMatch> matches = new ArrayList<>();
    for (int next = 0; next < clauses.size(); ) {
      int index = clauses.get(next).concept();
      Concept concept = query.concepts().get(index);
      Finder finder = new Finder(record, new LinkedHashMap<>());
      double score = 0;
      for (; next < clauses.size() && clauses.get(next).concept() == index; next++) {
        double frequency = 0;
        for (Clause.Member member : clauses.get(next).members()) {
          Alternative alternative = alternative(member, concept);
          frequency += member.weight() * finder.count(member.feature(), alternative);
        }
        score += frequency > 0 ? clauses.get(next).scoring().score(frequency, length) : 0;
      }
      if (!finder.spans.isEmpty()) {
        matches.add(new ConceptMatch(index, concept, score, telling(finder.spans.values())));
      }
    }
    return List.copyOf(matches);
  }

  /** Associated words are shown only for want of the concept's own, and then the strongest. */
  private static List<ConceptMatch.Span> telling(Collection<ConceptMatch.Span> spans) {
    List<ConceptMatch.Span> own = spans.stream().filter(span -> !span.isAssociated()).toList();
    return own.isEmpty()
        ? spans.stream()
            .sorted(Comparator.comparingDouble(s -> -s.alternative().orElseThrow().weight()))
            .limit(MAX_ASSOCIATED)
            .toList()
        : own;
  }

  private static @Nullable Alternative alternative(Clause.Member member, Concept concept) {
    if (member.isSupporting() && member.feature() instanceof Feature.Phrase word) {
      return Alternative.of(String.join(" ", word.terms()), member.weight(), Origin.ASSOCIATION);
    }
    return member.alternative() < 0 ? null : concept.alternatives().get(member.alternative());
  }

  /** Counts features in a record, and keeps each place where it found one, once. */
  private record Finder(AnalyzedCaption record, Map<List<Object>, ConceptMatch.Span> spans) {
    int count(Feature feature, @Nullable Alternative alternative) {
      if (feature instanceof Feature.Phrase phrase) {
        return count(phrase, alternative);
      }
      if (feature instanceof Feature.AllOf all) {
        return count(all, alternative);
      }
      Feature.Dated dated = (Feature.Dated) feature;
      DateRange dates = record.dates();
      if (dates == null
          || !(dated.wholly() ? dated.range().contains(dates) : dated.range().overlaps(dates))) {
        return 0;
      }
      keep(new ConceptMatch.Span("date", 0, 0, record.caption().date(), null));
      return 1;
    }

    private int count(Feature.Phrase phrase, @Nullable Alternative alternative) {
      int count = 0;
      int size = phrase.terms().size();
      for (Passage passage : record.passages()) {
        List<Word> words = passage.isIn(phrase.field()) ? passage.words() : List.of();
        for (int at = 0; at + size <= words.size(); at++) {
          int same = 0;
          while (same < size && words.get(at + same).term().equals(phrase.terms().get(same))) {
            same++;
          }
          if (same == size) {
            keep(passage, words.get(at), words.get(at + size - 1), alternative);
            count++;
          }
        }
      }
      return count;
    }

    private int count(Feature.AllOf all, @Nullable Alternative alternative) {
      for (Passage passage : record.passages()) {
        if (passage.isIn(all.field())
            && passage.words().stream().map(Word::term).toList().containsAll(all.terms())) {
          for (Word word : passage.words()) {
            if (all.terms().contains(word.term())) {
              keep(passage, word, word, alternative);
            }
          }
          return 1;
        }
      }
      return 0;
    }

    private void keep(Passage passage, Word first, Word last, @Nullable Alternative alternative) {
      String text = passage.text().substring(first.start(), last.end());
      keep(
          new ConceptMatch.Span(passage.name(), passage.index(), first.start(), text, alternative));
    }

    private void keep(ConceptMatch.Span span) {
      spans.putIfAbsent(List.of(span.field(), span.index(), span.start(), span.end()), span);
    }
  }
}
