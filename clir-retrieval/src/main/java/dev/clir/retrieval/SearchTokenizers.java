package dev.clir.retrieval;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.dict.Dictionaries;
import dev.clir.dict.Dictionary;
import dev.clir.ibm1.ParallelCorpus;
import dev.clir.ibm1.Tokenizer;
import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.segment.Lexicon;
import dev.clir.segment.Segmenter;
import dev.clir.segment.Segmenters;
import dev.clir.segment.Token;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntConsumer;

/** Cuts parallel text as search cuts queries, so that a table's words are the ones looked up. */
public final class SearchTokenizers {
  private SearchTokenizers() {}

  /**
   * Returns a thread-safe tokenizer that drops punctuation, and folds script, width and case.
   * Chinese is cut into the built-in dictionary's words and Japanese into base forms; other
   * languages keep their inflections.
   */
  public static Tokenizer of(Language language) {
    return switch (language) {
      case CHINESE -> words(Segmenters.lexicon(chineseWords()), SearchTokenizers::baseForm);
      case JAPANESE -> words(Segmenters.forLanguage(language), SearchTokenizers::baseForm);
      case SPANISH, GERMAN, ENGLISH ->
          words(Segmenters.forLanguage(language), token -> FoldedText.fold(token.text(), language));
    };
  }

  /**
   * Returns a reader of text from which to train a table for search. It tokenises both sides, and
   * counts English words that the index does not tell apart (dog, dogs) as one.
   */
  public static ParallelCorpus.Reader corpusReader(Language language) {
    EnglishAnalysis english = EnglishAnalysis.of(IndexOptions.standard());
    return ParallelCorpus.reader()
        .tokenizers(of(language), of(Language.ENGLISH))
        .poolEnglish(
            word -> {
              List<String> terms = english.terms(word);
              // A stop word has no term. The space keeps it apart from any other word's.
              return terms.isEmpty() ? word + " " : String.join(" ", terms);
            });
  }

  private static String baseForm(Token token) {
    return token.baseForms().get(0);
  }

  private static Tokenizer words(Segmenter segmenter, Function<Token, String> form) {
    return sentence ->
        segmenter.segment(sentence).stream()
            .filter(Token::isWord)
            .map(token -> form.apply(token).toLowerCase(Locale.ROOT))
            .toList();
  }

  private static Lexicon chineseWords() {
    Dictionary dictionary = Dictionaries.builtIn(Language.CHINESE);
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
