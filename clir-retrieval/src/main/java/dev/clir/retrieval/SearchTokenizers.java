package dev.clir.retrieval;

import dev.clir.core.Language;
import dev.clir.dict.Dictionaries;
import dev.clir.ibm1.ParallelCorpus;
import dev.clir.ibm1.Tokenizer;
import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.segment.Segmenter;
import dev.clir.segment.Token;
import java.util.List;
import java.util.Locale;

/**
 * Tokenises parallel text as search does queries, so that a table's words are the ones looked up.
 */
public final class SearchTokenizers {
  private SearchTokenizers() {}

  /**
   * Returns a thread-safe tokenizer that drops punctuation, and folds script, width and case.
   * Chinese is segmented into the built-in dictionary's words and Japanese into base forms; other
   * languages keep their inflections.
   */
  public static Tokenizer of(Language language) {
    QueryLanguage profile = QueryLanguage.of(language);
    Segmenter segmenter = profile.segmenter(() -> Dictionaries.builtIn(language));
    return sentence ->
        segmenter.segment(sentence).stream()
            .filter(Token::isWord)
            .map(token -> profile.tableForm(token).toLowerCase(Locale.ROOT))
            .toList();
  }

  /**
   * Returns a reader of text from which to train a table for search. It tokenises both sides, and
   * counts English words that the index does not tell apart (dog, dogs) as one.
   */
  public static ParallelCorpus.Reader corpusReader(Language language) {
    EnglishAnalysis english = IndexOptions.standard().analyzer().english();
    return ParallelCorpus.reader()
        .tokenizers(of(language), of(Language.ENGLISH))
        .poolEnglish(
            word -> {
              List<String> terms = english.terms(word);
              // A stop word has no term. The space keeps it apart from any other word's.
              return terms.isEmpty() ? word + " " : String.join(" ", terms);
            });
  }
}
