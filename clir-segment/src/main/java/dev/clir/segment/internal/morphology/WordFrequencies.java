package dev.clir.segment.internal.morphology;

import dev.clir.core.Language;
import dev.clir.core.format.StoredFormat;
import dev.clir.segment.internal.words.WordTrie;

/**
 * A memory-mapped table of a language's common word forms, with each one's log frequency and likely
 * word classes.
 */
final class WordFrequencies {
  static final StoredFormat FORMAT = new StoredFormat("vocabulary", 1, "rebuild clir");

  /** The low bits of a word's value hold its level: the number of binary digits in its count. */
  static final int LEVELS = 32;

  static final int NOUN = 32;
  static final int ADJECTIVE = 64;

  /** Not an inflected form, whatever it looks like: a name, or a German noun in the singular. */
  static final int BASE = 128;

  /** An accented spelling replaces a known plain one only if it is 2^4 times as common. */
  private static final int RESPELLING_MARGIN = 4;

  /** A spelling and its value, which is 0 if it is not known. */
  record WordForm(String text, int value) {
    boolean isKnown() {
      return value != 0;
    }

    int level() {
      return value % LEVELS;
    }

    boolean is(int flags) {
      return (value & flags) != 0;
    }
  }

  private final WordTrie trie;
  private final String[] respellings;

  private WordFrequencies(WordTrie trie, String[] respellings) {
    this.trie = trie;
    this.respellings = respellings;
  }

  /**
   * Opens a language's shipped table.
   *
   * @param respellings each is some typed letters, then the one letter that they may stand for
   */
  static WordFrequencies of(Language language, String[] respellings) {
    return new WordFrequencies(
        WordTrie.read(FORMAT.openResource(WordFrequencies.class, fileName(language)).body()),
        respellings);
  }

  static String fileName(Language language) {
    return language.code() + ".vocabulary";
  }

  WordForm exactly(String text) {
    int node = trie.find(text);
    return new WordForm(text, node == WordTrie.NONE ? 0 : trie.value(node));
  }

  /** Returns the word that was meant by one that may lack its accents or umlauts. */
  WordForm find(String typed) {
    WordForm plain = exactly(typed);
    WordForm commonest = commonest(typed);
    return plain.isKnown() && commonest.level() < plain.level() + RESPELLING_MARGIN
        ? plain
        : commonest;
  }

  /** Returns the commonest of the words that may be typed like this. */
  WordForm commonest(String typed) {
    return commonest(typed, 0, WordTrie.ROOT, new char[typed.length()], 0, new WordForm(typed, 0));
  }

  private WordForm commonest(
      String typed, int at, int node, char[] path, int depth, WordForm soFar) {
    if (node == WordTrie.NONE) {
      return soFar;
    } else if (at == typed.length()) {
      int value = trie.value(node);
      return value % LEVELS > soFar.level()
          ? new WordForm(new String(path, 0, depth), value)
          : soFar;
    }
    path[depth] = typed.charAt(at);
    WordForm best = commonest(typed, at + 1, trie.child(node, path[depth]), path, depth + 1, soFar);
    for (String respelling : respellings) {
      int length = respelling.length() - 1;
      if (typed.regionMatches(at, respelling, 0, length)) {
        path[depth] = respelling.charAt(length);
        best = commonest(typed, at + length, trie.child(node, path[depth]), path, depth + 1, best);
      }
    }
    return best;
  }
}
