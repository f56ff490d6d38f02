package dev.clir.retrieval.internal.pipeline;

import dev.clir.core.Language;
import dev.clir.dict.phrase.Phrase;
import dev.clir.dict.phrase.PhraseCounter;
import dev.clir.dict.phrase.PhraseLexicon;
import dev.clir.retrieval.NounPhrases;
import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.backend.Word;
import dev.clir.retrieval.collection.Caption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The noun phrases of a collection, found for one word at a time in a sample of the records that
 * hold it. So nothing is built beforehand, and the cost does not grow with the collection.
 * Thread-safe.
 */
final class CollectionPhrases {
  private static final int SAMPLE = 300;

  /** How many of a word's phrases are looked at. */
  static final int MAX_PHRASES = 300;

  private static final int MAX_CACHED = 2_000;

  /** How many characters on each side of a word are enough for any phrase, and its context. */
  private static final int WINDOW = 60;

  private final Snapshot snapshot;
  private final Map<String, List<Phrase>> byTerm = new ConcurrentHashMap<>();

  private CollectionPhrases(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  static CollectionPhrases of(Snapshot snapshot) {
    return snapshot.derived(CollectionPhrases.class, CollectionPhrases::new);
  }

  /** Returns the phrases that hold an index term, commonest first. */
  List<Phrase> with(String term) {
    List<Phrase> phrases = byTerm.get(term);
    if (phrases == null) {
      phrases = extract(term);
      if (byTerm.size() >= MAX_CACHED) {
        byTerm.clear();
      }
      byTerm.put(term, phrases);
    }
    return phrases;
  }

  private List<Phrase> extract(String term) {
    EnglishAnalysis english = snapshot.english();
    PhraseCounter counter = NounPhrases.counter(Language.ENGLISH);
    for (Caption caption : snapshot.sample(Feature.Phrase.term(Field.TEXT, term), SAMPLE)) {
      for (String text : List.of(caption.title(), caption.description())) {
        countAround(term, text, english.words(text), counter);
      }
    }
    return PhraseLexicon.of(counter, 1).phrases().stream()
        .filter(phrase -> english.terms(phrase.english().text()).contains(term))
        .limit(MAX_PHRASES)
        .toList();
  }

  /** Counts only the whole words near the term, as a description may be long. */
  private static void countAround(
      String term, String text, List<Word> words, PhraseCounter counter) {
    for (int at = 0, done = 0; at < words.size(); at++) {
      if (at >= done && words.get(at).term().equals(term)) {
        int first = at;
        while (first > done && words.get(first - 1).start() >= words.get(at).start() - WINDOW) {
          first--;
        }
        int reach = 0;
        for (done = at;
            done < words.size() && (done == at || words.get(done).end() <= reach);
            done++) {
          reach = words.get(done).term().equals(term) ? words.get(done).end() + WINDOW : reach;
        }
        counter.add(text.substring(words.get(first).start(), words.get(done - 1).end()));
      }
    }
  }
}
