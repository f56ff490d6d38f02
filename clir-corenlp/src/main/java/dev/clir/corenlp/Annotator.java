package dev.clir.corenlp;

import java.util.List;

/** The one CoreNLP operation that this module uses: segmenting and tagging a text. */
@FunctionalInterface
interface Annotator {
  /**
   * A word, with its Penn Chinese Treebank tag and its entity label; each is empty if not known.
   */
  record Word(int start, String tag, String label) {}

  /** Returns the words of Simplified text, in order. */
  List<Word> annotate(String text);
}
