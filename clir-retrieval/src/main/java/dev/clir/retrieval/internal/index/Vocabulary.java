package dev.clir.retrieval.internal.index;

import dev.clir.dict.WordCounts;
import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.backend.Word;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What a snapshot knows of English words and phrases, as they are written. Thread-safe. */
public final class Vocabulary implements WordCounts {
  private static final int MAX_CACHED = 100_000;

  /**
   * A word or phrase in the index.
   *
   * @param feature its terms, of which a stop word has none
   * @param documents how many records hold it
   */
  public record Entry(Feature.Phrase feature, long documents) {
    public int length() {
      return feature.terms().size();
    }
  }

  private final Snapshot snapshot;
  private final EnglishAnalysis english;
  private final Map<String, Entry> entries = new ConcurrentHashMap<>();

  private Vocabulary(Snapshot snapshot) {
    this.snapshot = snapshot;
    this.english = snapshot.english();
  }

  public static Vocabulary of(Snapshot snapshot) {
    return snapshot.derived(Vocabulary.class, Vocabulary::new);
  }

  public EnglishAnalysis english() {
    return english;
  }

  /** Announces texts that are about to be looked up, which saves a cluster many round trips. */
  public void prefetch(Collection<String> texts) {
    List<Feature> wanted = new ArrayList<>();
    for (String text : texts) {
      if (!entries.containsKey(text)) {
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
    Entry entry = entries.get(text);
    if (entry == null) {
      Feature.Phrase feature = new Feature.Phrase(Field.TEXT, english.terms(text));
      entry = new Entry(feature, mayOccur(feature) ? snapshot.documents(feature) : 0);
      if (entries.size() >= MAX_CACHED) {
        entries.clear();
      }
      entries.put(text, entry);
    }
    return entry;
  }

  /** Most phrases in a dictionary have a word that the collection lacks, and need not be run. */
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
    List<Word> words = english.words(word);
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
