package dev.clir.retrieval.backend;

import dev.clir.dict.WordCounts;
import dev.clir.retrieval.query.Alternative;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * A snapshot's document frequencies of English words and phrases, as they are written. Thread-safe.
 */
public final class TermStatistics implements WordCounts {
  /**
   * A word or phrase in the index.
   *
   * @param feature its terms, of which a stop word has none
   * @param documents its document frequency
   */
  public record Entry(Feature.Phrase feature, long documents) {
    public int length() {
      return feature.terms().size();
    }
  }

  private final Snapshot snapshot;
  private final EnglishAnalysis english;
  private final BoundedCache<String, Entry> entries =
      BoundedCache.ofHeap(32, (text, entry) -> BoundedCache.bytes(text) + entry.feature.bytes());

  TermStatistics(Snapshot snapshot) {
    this.snapshot = snapshot;
    this.english = snapshot.analyzer().english();
  }

  public EnglishAnalysis english() {
    return english;
  }

  /** Fetches the statistics of texts in one batch, which saves a cluster many round trips. */
  public void prefetch(Collection<String> texts) {
    if (!snapshot.isRemote()) {
      return;
    }
    List<Feature> wanted = new ArrayList<>();
    for (String text : texts) {
      if (entries.getIfPresent(text) == null) {
        List<String> terms = english.terms(text);
        terms.forEach(term -> wanted.add(Feature.Phrase.term(Field.TEXT, term)));
        if (terms.size() > 1) {
          wanted.add(new Feature.Phrase(Field.TEXT, terms));
        }
      }
    }
    if (!wanted.isEmpty()) {
      snapshot.prefetch(wanted);
    }
  }

  public Entry get(String text) {
    return entries.get(text, this::lookUp);
  }

  private Entry lookUp(String text) {
    Feature.Phrase feature = new Feature.Phrase(Field.TEXT, english.terms(text));
    return new Entry(feature, mayOccur(feature) ? snapshot.documents(feature) : 0);
  }

  /**
   * Returns the probability mass of the alternatives that occur in the collection. A stop word
   * counts as occurring.
   */
  public double coverage(List<Alternative> alternatives) {
    double mass = 0;
    for (Alternative alternative : alternatives) {
      Entry entry = get(alternative.text());
      mass += entry.documents > 0 || entry.length() == 0 ? alternative.weight() : 0;
    }
    return Math.min(1, mass);
  }

  /** Most phrases in a dictionary have a word that the collection lacks, and need no search. */
  private boolean mayOccur(Feature.Phrase phrase) {
    for (String term : phrase.terms()) {
      if (snapshot.documents(Feature.Phrase.term(Field.TEXT, term)) == 0) {
        return false;
      }
    }
    return !phrase.terms().isEmpty();
  }

  /** Returns the share of a word's records in which it has an initial capital. */
  public double capitalized(String word) {
    List<AnalyzedWord> words = english.words(word);
    if (words.size() != 1) {
      return 0;
    }
    String lower = EnglishAnalysis.plain(words.get(0).spelling());
    double capitals =
        (double)
            snapshot.documents(Feature.Phrase.term(Field.WORDS, EnglishAnalysis.capitalize(lower)));
    return capitals == 0
        ? 0
        : capitals
            / (capitals + (double) snapshot.documents(Feature.Phrase.term(Field.WORDS, lower)));
  }

  @Override
  public long documents() {
    return snapshot.documents();
  }

  @Override
  public long frequency(String text) {
    return get(text).documents;
  }

  @Override
  public long together(String a, String b) {
    Entry first = get(a);
    Entry second = get(b);
    return first.documents == 0 || second.documents == 0
        ? 0
        : snapshot.documentsWithBoth(first.feature, second.feature);
  }
}
