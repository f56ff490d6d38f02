package dev.clir.retrieval.suggest;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.clir.dict.Translation;
import dev.clir.ner.support.EnglishCasing;
import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.backend.TermStatistics;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** How a collection uses a suggested term, which decides what it may be translated as. */
record TermContext(String term, Snapshot snapshot, Parameters params) {
  /** Returns whether the records write the term with a capital, in the middle of their text too. */
  boolean isName() {
    TermStatistics terms = snapshot.terms();
    if (terms.capitalized(term) < params.get(Parameter.MIN_NAME_CAPITALS)) {
      return false;
    }
    // Titles may give any word a capital.
    return !EnglishCasing.isCommonWord(term)
        || isMostlyIn(Field.AUTHOR)
        || isMostlyIn(Field.LOCATION);
  }

  /** Returns whether most of the term's records have it in a field. */
  boolean isMostlyIn(Field field) {
    TermStatistics.Entry entry = snapshot.terms().get(term);
    return entry.length() > 0
        && 2 * snapshot.documents(Feature.inField(field, entry.feature().terms()))
            > entry.documents();
  }

  /** Returns the longer tag that the term is mostly part of: "sexual organs" for "organs". */
  Optional<String> usualTag() {
    String word = EnglishAnalysis.plain(term);
    List<Caption> sample =
        snapshot.has(Field.SUBJECT)
            ? snapshot.sample(Feature.Phrase.term(Field.WORDS, word), params.get(Limit.TERM_SAMPLE))
            : List.of();
    Multiset<String> tags = HashMultiset.create();
    for (Caption caption : sample) {
      caption.categories().stream()
          .filter(
              tag ->
                  snapshot.terms().english().words(tag).stream()
                      .anyMatch(w -> w.spelling().equals(word)))
          .min(Comparator.comparingInt(String::length))
          .ifPresent(tags::add);
    }
    return tags.elementSet().stream()
        .filter(tag -> 2 * tags.count(tag) > sample.size() && tag.matches("\\p{L}+( \\p{L}+)+"))
        .findAny();
  }

  /**
   * Returns how well a foreign word's other meanings fit the term's records, from 0 to 1. Of 雌 and
   * 女性, only one also means "woman", which most records with "female" have.
   */
  double fit(List<Translation> meanings) {
    TermStatistics terms = snapshot.terms();
    TermStatistics.Entry own = terms.get(term);
    double fit = 0;
    for (Translation meaning : meanings) {
      TermStatistics.Entry other = terms.get(meaning.english());
      if (own.documents() > 0 && !other.feature().terms().containsAll(own.feature().terms())) {
        double share = (double) terms.together(term, meaning.english()) / (double) own.documents();
        fit +=
            meaning.weight()
                * Math.max(0, share - (double) other.documents() / (double) terms.documents());
      }
    }
    return fit;
  }
}
