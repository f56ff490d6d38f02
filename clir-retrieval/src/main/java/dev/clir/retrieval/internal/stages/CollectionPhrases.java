package dev.clir.retrieval.internal.stages;

import dev.clir.core.Language;
import dev.clir.dict.phrase.Phrase;
import dev.clir.dict.phrase.PhraseCounter;
import dev.clir.dict.phrase.PhraseLexicon;
import dev.clir.retrieval.backend.AnalyzedWord;
import dev.clir.retrieval.backend.BoundedCache;
import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.internal.language.PhraseWords;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameters;
import java.util.List;

/**
 * The noun phrases of a collection, found for one word at a time in a sample of the records that
 * contain it. So nothing is built beforehand, and the cost does not grow with the collection.
 * Thread-safe.
 */
final class CollectionPhrases {
  /** How many characters on each side of a word are enough for any phrase, and its context. */
  private static final int WINDOW = 60;

  private final Snapshot snapshot;
  private final BoundedCache<List<Object>, List<Phrase>> byTerm =
      BoundedCache.ofHeap(32, (key, phrases) -> 512L * (1 + phrases.size()));

  private CollectionPhrases(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  static CollectionPhrases of(Snapshot snapshot) {
    return snapshot.derived(CollectionPhrases.class, CollectionPhrases::new);
  }

  /** Returns the phrases that contain an index term, commonest first. */
  List<Phrase> with(String term, Parameters params) {
    return byTerm.get(List.of(term, params), unused -> extract(term, params));
  }

  private List<Phrase> extract(String term, Parameters params) {
    EnglishAnalysis english = snapshot.analyzer().english();
    PhraseCounter counter = PhraseCounter.of(Language.ENGLISH, PhraseWords.ENGLISH);
    for (Caption caption :
        snapshot.sample(Feature.Phrase.term(Field.TEXT, term), params.get(Limit.PHRASE_SAMPLE))) {
      for (String text : List.of(caption.title(), caption.description())) {
        countAround(term, text, english.words(text), counter);
      }
    }
    return PhraseLexicon.of(counter, 1).phrases().stream()
        .filter(phrase -> english.terms(phrase.english().text()).contains(term))
        .limit(params.get(Limit.PHRASE_CANDIDATES))
        .toList();
  }

  /** Counts only the whole words near the term, as a description may be long. */
  private static void countAround(
      String term, String text, List<AnalyzedWord> words, PhraseCounter counter) {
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
