package dev.clir.retrieval;

import dev.clir.core.Language;
import dev.clir.dict.phrase.PhraseCounter;
import dev.clir.retrieval.collection.CaptionSource;
import dev.clir.retrieval.internal.language.PhraseWords;
import java.io.IOException;

/**
 * Counts noun phrases with clir's own segmenters, to make a {@link
 * dev.clir.dict.phrase.PhraseLexicon} for {@link Searcher.Builder#phraseLexicon}.
 */
public final class NounPhrases {
  private NounPhrases() {}

  /** Returns an empty counter for a language. */
  public static PhraseCounter counter(Language language) {
    return PhraseCounter.of(language, new PhraseWords(language));
  }

  /** Returns a counter that has seen the titles and descriptions of a collection. */
  public static PhraseCounter count(CaptionSource captions) throws IOException {
    PhraseCounter counter = counter(Language.ENGLISH);
    captions.forEach(caption -> counter.add(caption.title()).add(caption.description()));
    return counter;
  }
}
