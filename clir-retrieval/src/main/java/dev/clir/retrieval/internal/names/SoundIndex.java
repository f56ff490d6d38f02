package dev.clir.retrieval.internal.names;

import dev.clir.core.Language;
import dev.clir.retrieval.backend.BoundedCache;
import dev.clir.retrieval.backend.Derived;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.internal.language.Transliteration;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.translit.Match;
import dev.clir.translit.NameMatcher;
import dev.clir.translit.NameModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A collection's words, searchable by how a foreign spelling sounds. Thread-safe. */
final class SoundIndex {
  private static final int MIN_LENGTH = 2;
  private static final int MAX_LENGTH = 30;

  private record Word(String text, String lower, long records) {}

  private static final Word ABSENT = new Word("", "", 0);

  // Each is in alphabetical order, as the index keeps them.
  private final List<Word> capitalized = new ArrayList<>();
  private final List<Word> plain = new ArrayList<>();
  private final Derived matchers = new Derived();

  /** A spelling is short, and its matches share their names with the lists above. */
  private final BoundedCache<List<Object>, List<Match>> results =
      BoundedCache.ofHeap(128, (key, found) -> 192 + 32L * found.size());

  private SoundIndex(Snapshot snapshot) {
    snapshot.forEachTerm(Field.WORDS, this::add);
  }

  static SoundIndex of(Snapshot snapshot) {
    return snapshot.derived(SoundIndex.class, SoundIndex::new);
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
  List<Match> match(
      String spelling, Language language, Transliteration transliteration, Parameters params) {
    if (capitalized.isEmpty() && plain.isEmpty()) {
      return List.of();
    }
    double loanword = params.get(transliteration.loanwordPrior());
    int beam = params.get(Limit.NAME_BEAM);
    NameMatcher matcher =
        matchers.get(
            List.of(language, loanword, beam),
            NameMatcher.class,
            () -> matcher(language, loanword, beam));
    int top = params.get(Limit.NAME_CANDIDATES);
    return results.get(List.of(spelling, matcher, top), unused -> matcher.match(spelling, top));
  }

  /**
   * Merges the two lists, so that a word is one candidate, in the case that it mostly has. A
   * frequent word gets no higher prior: it is mostly an ordinary one that starts a title.
   */
  private NameMatcher matcher(Language language, double loanword, int beam) {
    NameMatcher.Builder builder = NameMatcher.builder(NameModel.shipped(language)).shortlist(beam);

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
