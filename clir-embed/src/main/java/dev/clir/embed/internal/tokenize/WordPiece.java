package dev.clir.embed.internal.tokenize;

import java.util.ArrayList;
import java.util.List;

/**
 * BERT's model: the longest piece is taken each time. A word that is too long, or that the pieces
 * do not cover, becomes one unknown token.
 *
 * @param continuation what starts a piece that does not start a word
 */
record WordPiece(PieceTable pieces, int unknown, String continuation, int longestWord)
    implements PieceSplitter {

  @Override
  public List<Token> split(AlignedText word) {
    String text = word.text();
    if (text.codePointCount(0, text.length()) > longestWord) {
      return List.of(word.token(unknown, 0, text.length()));
    }
    List<Token> tokens = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      String prefix = at == 0 ? "" : continuation;
      Longest longest = new Longest();
      pieces.prefixes(prefix + text.substring(at), 0, longest);
      int end = at + longest.end - prefix.length();
      if (end <= at) {
        return List.of(word.token(unknown, 0, text.length()));
      }
      tokens.add(word.token(longest.id, at, end));
      at = end;
    }
    return tokens;
  }

  private static final class Longest implements PieceTable.Visitor {
    int end;
    int id;

    @Override
    public void visit(int end, int id, double score) {
      this.end = end;
      this.id = id;
    }
  }
}
