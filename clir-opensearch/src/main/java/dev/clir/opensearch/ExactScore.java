package dev.clir.opensearch;

import dev.clir.retrieval.backend.AnalyzedCaption;
import dev.clir.retrieval.backend.AnalyzedCaption.Passage;
import dev.clir.retrieval.backend.Clause;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Word;
import dev.clir.retrieval.internal.lucene.Lengths;
import dev.clir.retrieval.query.DateRange;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The score that the embedded index would give a record, worked out from the record's text. */
final class ExactScore {
  private final AnalyzedCaption record;

  /** Rules out most members at once. */
  private final Set<String> terms = new HashSet<>();

  private ExactScore(AnalyzedCaption record) {
    this.record = record;
    record.words().forEach(word -> terms.add(word.term()));
  }

  static float of(AnalyzedCaption record, List<Clause> clauses) {
    ExactScore counter = new ExactScore(record);
    int length = Lengths.rounded(record.length());
    double score = 0;
    for (Clause clause : clauses) {
      double frequency = 0;
      for (Clause.Member member : clause.members()) {
        frequency += member.weight() * counter.count(member.feature());
      }
      score += frequency > 0 ? clause.scoring().score(frequency, length) : 0;
    }
    return (float) score;
  }

  private int count(Feature feature) {
    if (feature instanceof Feature.Phrase phrase) {
      return count(phrase.field(), phrase.terms());
    }
    if (feature instanceof Feature.AllOf all) {
      return all.terms().stream().allMatch(term -> count(all.field(), List.of(term)) > 0) ? 1 : 0;
    }
    Feature.Dated dated = (Feature.Dated) feature;
    DateRange dates = record.dates();
    return dates != null
            && (dated.wholly() ? dated.range().contains(dates) : dated.range().overlaps(dates))
        ? 1
        : 0;
  }

  private int count(Field field, List<String> phrase) {
    if (!terms.containsAll(phrase)) {
      return 0;
    }
    int count = 0;
    for (Passage passage : record.passages()) {
      List<Word> words = passage.isIn(field) ? passage.words() : List.of();
      for (int at = 0; at + phrase.size() <= words.size(); at++) {
        int same = 0;
        while (same < phrase.size() && words.get(at + same).term().equals(phrase.get(same))) {
          same++;
        }
        count += same == phrase.size() ? 1 : 0;
      }
    }
    return count;
  }
}
