package dev.clir.dict;

import dev.clir.dict.internal.compiled.DictionaryEntries;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Translates the words of one language into English. Implementations are thread-safe.
 *
 * <p>Words are matched whatever their script variant (Traditional or Simplified, full or half
 * width) and case. Words are also found without their accents, and German ones with ae, oe, ue and
 * ss for ä, ö, ü and ß. The words of a multi-word headword are separated by single spaces. Reducing
 * a word to its base form is the caller's job.
 */
public interface Dictionary {
  /** The most UTF-16 code units that a headword has. */
  int MAX_HEADWORD_LENGTH = DictionaryEntries.MAX_HEADWORD_LENGTH;

  /**
   * Returns a word's translations, best first, with weights that sum to 1; none if it is unknown.
   */
  List<Translation> lookup(String word);

  /** Returns whether {@link #lookup} would find anything. */
  boolean contains(String word);

  /**
   * Reports where each headword that starts at an offset ends, in ascending order and once each.
   *
   * @param folded text from {@link dev.clir.core.FoldedText}, in any case
   * @param start from 0 to the text's length
   */
  void prefixes(String folded, int start, IntConsumer ends);

  /**
   * Returns a rough estimate of how often a headword occurs in a million words of text: positive if
   * it is known, else 0. It is inferred from how common its translations are in English, so it is
   * only good enough to compare segmentations of a text.
   */
  double frequency(String word);
}
