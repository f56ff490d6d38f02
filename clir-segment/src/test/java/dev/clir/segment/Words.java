package dev.clir.segment;

import java.util.List;
import java.util.stream.Collectors;

final class Words {
  private Words() {}

  /** Returns the words as written, one space apart. */
  static String cut(Segmenter segmenter, String text) {
    return spaced(segmenter.segment(text));
  }

  static String spaced(List<Token> tokens) {
    return tokens.stream().map(Token::text).collect(Collectors.joining(" "));
  }

  /** Returns the words that a search would keep. */
  static String content(Segmenter segmenter, String text) {
    return spaced(
        segmenter.segment(text).stream()
            .filter(token -> token.isWord() && !token.partOfSpeech().isFunctionWord())
            .toList());
  }
}
