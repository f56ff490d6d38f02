package dev.clir.dict.phrase;

import java.util.List;

/** The tokenizer that gives a {@link PhraseCounter} the words of a text. */
@FunctionalInterface
public interface PhraseTokenizer {
  /** Reports every token of a text, punctuation included, in order. */
  void tokenize(String text, Sink sink);

  /** Takes a text's tokens. Offsets are in UTF-16 units, and the end is exclusive. */
  interface Sink {
    /**
     * Takes a noun or adjective, or a word that may be one.
     *
     * @param baseForms at least one, likeliest first
     */
    void content(int start, int end, List<String> baseForms);

    /** Takes a preposition, an article or a hyphen: it may stand inside a phrase. */
    void link();

    /** Takes any other token. No phrase goes across it. */
    void boundary();
  }
}
