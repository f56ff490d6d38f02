package dev.clir.retrieval.internal.pipeline;

import dev.clir.core.Language;
import dev.clir.dict.Dictionary;
import dev.clir.ner.Recognizer;
import dev.clir.ner.Recognizers;
import dev.clir.retrieval.backend.Derived;
import dev.clir.segment.Lexicon;
import dev.clir.segment.Segmenter;
import dev.clir.segment.Segmenters;
import dev.clir.segment.Token;
import java.util.List;
import java.util.function.IntConsumer;

/** What the pipeline must know of a language. The defaults suit one written in Latin letters. */
interface QueryLanguage {
  /** A recogniser opens its tables when it is made, which is too slow to do for each query. */
  Derived RECOGNIZERS = new Derived();

  static QueryLanguage of(Language language) {
    return switch (language) {
      case CHINESE -> new Chinese();
      case JAPANESE -> new Japanese();
      case GERMAN -> new German();
      case SPANISH, ENGLISH -> () -> language;
    };
  }

  Language language();

  default Segmenter segmenter(Dictionary dictionary) {
    return Segmenters.forLanguage(language());
  }

  /** Names in other scripts are left to the lattice, which weighs them against the collection. */
  default Recognizer recognizer() {
    return RECOGNIZERS.get(
        language(),
        Recognizer.class,
        () -> isLatin() ? Recognizers.rules(language()) : Recognizers.dates(language()));
  }

  /** Returns whether the script is English's, so that any word may be English or a cognate. */
  default boolean isLatin() {
    return true;
  }

  /** Returns the say of each base form that the dictionary knows, beside the one before it. */
  default double baseFormDecay() {
    return Words.BASE_FORM_DECAY;
  }

  /** Returns whether a run of tokens is worth looking up as one headword. */
  default boolean mayBeHeadword(List<Token> run) {
    return run.stream().anyMatch(token -> !token.partOfSpeech().isFunctionWord());
  }

  /** Adds readings that the tokens do not give. */
  default void addReadings(Analysis analysis) {}

  /** Returns a dictionary's headwords as a segmenter's word list. */
  static Lexicon lexicon(Dictionary dictionary) {
    return new Lexicon() {
      @Override
      public void prefixes(String folded, int start, IntConsumer ends) {
        dictionary.prefixes(folded, start, ends);
      }

      @Override
      public double frequency(String word) {
        return dictionary.frequency(word);
      }
    };
  }
}
