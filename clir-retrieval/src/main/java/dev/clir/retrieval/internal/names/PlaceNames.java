package dev.clir.retrieval.internal.names;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import dev.clir.core.Language;
import dev.clir.retrieval.backend.AnalyzedWord;
import dev.clir.retrieval.backend.BoundedCache;
import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.collection.Caption;
import dev.clir.translit.Match;
import dev.clir.translit.NameMatcher;
import dev.clir.translit.NameModel;
import java.util.List;
import java.util.Optional;

/**
 * The names that a collection's locations have beside each place word, such as all its lakes. Among
 * those few, a spelling need not be a close one: 琉森 is a poor Lucerne, but 琉森湖 is no other lake.
 * Thread-safe.
 */
final class PlaceNames {
  private static final int SAMPLE = 300;
  private static final int TOP = 3;

  private final Snapshot snapshot;
  private final BoundedCache<List<Object>, Optional<NameMatcher>> matchers =
      BoundedCache.ofHeap(128, (key, matcher) -> matcher.isPresent() ? 200L * SAMPLE : 200);

  private PlaceNames(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  static PlaceNames of(Snapshot snapshot) {
    return snapshot.derived(PlaceNames.class, PlaceNames::new);
  }

  /** Returns the names beside an English place word that a spelling may stand for. */
  List<Match> match(String spelling, String placeWord, Language language) {
    return matchers
        .get(List.of(placeWord, language), unused -> matcher(placeWord, language))
        .map(matcher -> matcher.match(spelling, TOP))
        .orElse(List.of());
  }

  /** A name's prior is its share of a sample of the records. */
  private Optional<NameMatcher> matcher(String placeWord, Language language) {
    EnglishAnalysis english = snapshot.analyzer().english();
    List<String> stem = english.terms(placeWord);
    if (stem.size() != 1 || !snapshot.has(Field.LOCATION)) {
      return Optional.empty();
    }
    Multiset<String> names = TreeMultiset.create();
    for (Caption caption :
        snapshot.sample(Feature.Phrase.term(Field.LOCATION, stem.get(0)), SAMPLE)) {
      for (String part : Splitter.on(CharMatcher.anyOf(",;")).split(caption.location())) {
        List<AnalyzedWord> words = english.words(part);
        int at = Lists.transform(words, AnalyzedWord::term).indexOf(stem.get(0));
        if (words.size() == 2 && at >= 0) {
          names.add(words.get(1 - at).spelling());
        }
      }
    }
    names.elementSet().removeIf(name -> !name.matches("[A-Z][a-z]{1,30}"));
    if (names.isEmpty()) {
      return Optional.empty();
    }
    NameMatcher.Builder builder = NameMatcher.builder(NameModel.shipped(language));
    names.forEachEntry(builder::add);
    return Optional.of(builder.build());
  }
}
