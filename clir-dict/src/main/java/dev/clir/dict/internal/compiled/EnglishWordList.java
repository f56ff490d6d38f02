package dev.clir.dict.internal.compiled;

import dev.clir.core.Language;

/**
 * The frequency and usual capitalisation of English words, from a list that the build takes from
 * ECDICT. It is used only to weight and spell translations while a dictionary is compiled. It does
 * not map inflected forms to lemmas: each form is an entry of its own.
 */
public final class EnglishWordList {
  public static final String RESOURCE = "english.bin";

  /** Occurrences per million of a word that is not listed. */
  private static final double RARE = 0.1;

  /** Opened on first use, since the build writes the list while this class is already loaded. */
  private static final class Words {
    static final CompiledLexicon LIST =
        new CompiledLexicon(DictionaryFile.resource(RESOURCE, Language.ENGLISH));
  }

  private EnglishWordList() {}

  /** Returns a term's occurrences per million words. A phrase is far rarer than its rarest word. */
  public static double frequency(String term) {
    double listed = Words.LIST.frequency(term);
    if (listed > 0 || term.indexOf(' ') < 0) {
      return Math.max(RARE, listed);
    }
    double rarest = 100;
    double share = 10;
    for (String word : term.split(" ", -1)) {
      rarest = Math.min(rarest, Math.max(RARE, Words.LIST.frequency(word)));
      share /= 20;
    }
    return rarest * share;
  }

  /**
   * Restores the spaces that older FreeDict files have lost: "ironwire" gives "iron wire". A term
   * that is listed, or that does not divide into common words, is returned as it is.
   */
  public static String withSpaces(String term) {
    if (term.length() < 5
        || term.length() > 30
        || !term.matches("[a-z]+")
        || Words.LIST.contains(term)) {
      return term;
    }
    // The likeliest segmentation of each prefix, and its probability.
    String[] segmentations = new String[term.length() + 1];
    double[] best = new double[term.length() + 1];
    best[0] = 1;
    for (int end = 1; end <= term.length(); end++) {
      for (int start = 0; start < end; start++) {
        String word = term.substring(start, end);
        double frequency = Words.LIST.frequency(word);
        double probability = best[start] * frequency / 1e6;
        if (frequency > (word.length() < 4 ? 300 : 5) && probability > best[end]) {
          best[end] = probability;
          segmentations[end] = start == 0 ? word : segmentations[start] + " " + word;
        }
      }
    }
    return best[term.length()] > 0 ? segmentations[term.length()] : term;
  }
}
