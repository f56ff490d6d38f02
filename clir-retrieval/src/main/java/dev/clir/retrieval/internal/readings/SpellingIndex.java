package dev.clir.retrieval.internal.readings;

import dev.clir.retrieval.backend.BoundedCache;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.internal.text.Latin;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A collection's words, searchable by the similarity of their {@link CognateKey}s. Thread-safe. */
final class SpellingIndex {
  private static final int MAX_LENGTH = 40;

  record Similar(String word, double similarity) {}

  private record Keyed(String word, CognateKey key) {}

  /** The words by the first letter of their keys. Keys are made for one letter at a time. */
  private final Map<Character, List<String>> words = new HashMap<>();

  private final Map<Character, List<Keyed>> keyed = new ConcurrentHashMap<>();

  /** A word has at most 40 letters, and its matches share their strings with the lists above. */
  private final BoundedCache<List<Object>, List<Similar>> results =
      BoundedCache.ofHeap(128, (key, found) -> 256 + 32L * found.size());

  private SpellingIndex(Snapshot snapshot) {
    snapshot.forEachTerm(
        Field.WORDS,
        (word, documents) -> {
          if (isLatinWord(word)) {
            words.computeIfAbsent(CognateKey.initial(word), unused -> new ArrayList<>()).add(word);
          }
        });
  }

  static SpellingIndex of(Snapshot snapshot) {
    return snapshot.derived(SpellingIndex.class, SpellingIndex::new);
  }

  static boolean isComparable(String word, Parameters params) {
    return word.length() >= params.get(Limit.MIN_COGNATE_LENGTH) && isLatinWord(word);
  }

  private static boolean isLatinWord(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (!Latin.isLetterOrDigit(word.charAt(i)) || Character.isDigit(word.charAt(i))) {
        return false;
      }
    }
    return word.length() <= MAX_LENGTH;
  }

  /** Returns the most similar words, best first, of those that are at least so similar. */
  List<Similar> similarTo(String word, double least, Parameters params) {
    return results.get(List.of(word, least, params), unused -> search(word, least, params));
  }

  private List<Similar> search(String word, double least, Parameters params) {
    CognateKey key = CognateKey.of(word);
    KeyDistance distance = KeyDistance.of(params);
    int shortest = params.get(Limit.MIN_COGNATE_LENGTH);
    List<Similar> all = new ArrayList<>();
    for (Keyed other : keyed.computeIfAbsent(CognateKey.initial(word), this::makeKeys)) {
      double similarity = distance.similarity(key, other.key, least);
      if (similarity >= least && other.word.length() >= shortest) {
        all.add(new Similar(other.word, similarity));
      }
    }
    all.sort((a, b) -> Double.compare(b.similarity, a.similarity));
    return List.copyOf(all.subList(0, Math.min(params.get(Limit.COGNATES), all.size())));
  }

  private List<Keyed> makeKeys(char initial) {
    return words.getOrDefault(initial, List.of()).stream()
        .map(word -> new Keyed(word, CognateKey.of(word)))
        .toList();
  }
}
