package dev.clir.retrieval.internal.names;

import dev.clir.core.Language;
import dev.clir.retrieval.backend.Derived;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.translit.Match;
import dev.clir.translit.NameMatcher;
import dev.clir.translit.NameModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The words of a collection's titles, descriptions, authors and places, as candidates for a foreign
 * spelling. Thread-safe.
 */
final class CollectionWords {
  /** Narrower than a matcher's own, since a match that only a wide beam finds is improbable. */
  private static final int BEAM = 48;

  /** The prior of a word in lower case. Katakana borrows any word, and Chinese hardly any. */
  private static final double CHINESE_LOANWORD = 0.03;

  private static final int MIN_LENGTH = 2;
  private static final int MAX_LENGTH = 30;
  private static final int MAX_CACHED = 2_000;

  private record Word(String text, String lower, long records) {}

  private static final Word ABSENT = new Word("", "", 0);

  // Each is in alphabetical order, as the index keeps them.
  private final List<Word> capitalized = new ArrayList<>();
  private final List<Word> plain = new ArrayList<>();
  private final Derived matchers = new Derived();
  private final Map<List<Object>, List<Match>> recent = new ConcurrentHashMap<>();

  private CollectionWords(Snapshot snapshot) {
    snapshot.forEachTerm(Field.WORDS, this::add);
  }

  static CollectionWords of(Snapshot snapshot) {
    return snapshot.derived(CollectionWords.class, CollectionWords::new);
  }

  private void add(String text, long records) {
    if (text.length() < MIN_LENGTH || text.length() > MAX_LENGTH) {
      return;
    }
    String lower = text.toLowerCase(Locale.ROOT);
    for (int i = 0; i < lower.length(); i++) {
      if (lower.charAt(i) < 'a' || lower.charAt(i) > 'z') {
        return;
      }
    }
    (text.charAt(0) < 'a' ? capitalized : plain).add(new Word(text, lower, Math.max(1, records)));
  }

  /** Returns the likeliest words for a spelling, with their probabilities. */
  List<Match> match(String spelling, Language language, int top) {
    if (capitalized.isEmpty() && plain.isEmpty()) {
      return List.of();
    }
    List<Object> key = List.of(spelling, language, top);
    List<Match> found = recent.get(key);
    if (found == null) {
      found =
          matchers.get(language, NameMatcher.class, () -> matcher(language)).match(spelling, top);
      if (recent.size() >= MAX_CACHED) {
        recent.clear();
      }
      recent.put(key, found);
    }
    return found;
  }

  /**
   * Merges the two lists, so that a word is one candidate, in the case that it mostly has. A
   * frequent word gets no higher prior: it is mostly an ordinary one that starts a title.
   */
  private NameMatcher matcher(Language language) {
    NameMatcher.Builder builder = NameMatcher.builder(NameModel.shipped(language)).shortlist(BEAM);
    double loanword = language == Language.CHINESE ? CHINESE_LOANWORD : 1;
    int c = 0;
    int p = 0;
    while (c < capitalized.size() || p < plain.size()) {
      int order =
          c == capitalized.size()
              ? 1
              : p == plain.size() ? -1 : capitalized.get(c).lower.compareTo(plain.get(p).lower);
      Word name = order <= 0 ? capitalized.get(c++) : ABSENT;
      Word word = order >= 0 ? plain.get(p++) : ABSENT;
      double asName = (double) name.records / (double) (name.records + word.records);
      builder.add(asName >= 0.5 ? name.text : word.text, asName + (1 - asName) * loanword);
    }
    return builder.build();
  }
}
