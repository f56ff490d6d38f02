package dev.clir.dict.internal.compiled;

import dev.clir.core.Language;

/** Collects the entries of the {@link EnglishWordList}. */
public final class EnglishWordListBuilder {
  private final DictionaryEntries words = new DictionaryEntries(Language.ENGLISH);

  /** Adds a word with its usual spelling. It keeps the highest of its frequencies per million. */
  public void add(String word, String spelling, double frequency) {
    words.add(word, spelling, 1);
    DictionaryEntries.Entry entry = words.byKey().get(HeadwordKeys.of(word, Language.ENGLISH));
    if (entry != null) {
      entry.frequency = Math.max(entry.frequency, frequency);
    }
  }

  public DictionaryEntries build() {
    return words;
  }
}
