package dev.clir.corenlp;

import java.util.List;

/** What this module needs of CoreNLP. */
@FunctionalInterface
interface Annotator {
  /**
   * A word, with its Penn Chinese Treebank tag and its entity label; each is empty if not known.
   */
  record Word(int start, String tag, String label) {}

  /** Returns the words of Simplified text, in order. */
  List<Word> annotate(String text);
}
