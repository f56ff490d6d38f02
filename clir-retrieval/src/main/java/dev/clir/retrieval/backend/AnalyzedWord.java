package dev.clir.retrieval.backend;

/**
 * A word of English text that is not a stop word.
 *
 * @param term what {@link Field#TEXT} holds: lower case, without accents, stemmed
 * @param spelling what {@link Field#WORDS} holds: without accents, and in lower case but for an
 *     initial capital if it was written with one
 * @param start where it starts in the text
 * @param end where it ends
 */
public record AnalyzedWord(String term, String spelling, int start, int end) {
  /** Returns what a field of words holds for this one. */
  public String termIn(Field field) {
    return field == Field.WORDS ? spelling : term;
  }
}
