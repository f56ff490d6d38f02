package dev.clir.retrieval.internal.readings;

import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;

/** The weighted Damerau-Levenshtein distance between two {@link CognateKey}s. */
record KeyDistance(double vowelChange, double vowelGap) {
  /** The letters that are cheap to edit. */
  private static final int WEAK = CognateKey.VOWELS | CognateKey.bit('h');

  static KeyDistance of(Parameters params) {
    return new KeyDistance(
        params.get(Parameter.VOWEL_CHANGE_COST), params.get(Parameter.VOWEL_GAP_COST));
  }

  /**
   * Returns 1 minus the edit distance over the longer key's length, with vowels cheaper to change
   * than consonants. A result that is surely under {@code least} may be given as 0.
   */
  double similarity(CognateKey one, CognateKey other, double least) {
    String a = one.key();
    String b = other.key();
    double longer = Math.max(a.length(), b.length());
    double allowed = (1 - least) * longer + 1e-9;
    if (vowelGap * Math.abs(a.length() - b.length()) > allowed
        || leastCost(one.letters() & ~other.letters()) > allowed
        || leastCost(other.letters() & ~one.letters()) > allowed) {
      return 0;
    }
    int width = b.length() + 1;
    double[] cost = new double[(a.length() + 1) * width];
    double lastLowest = 0;
    for (int i = 0, at = 0; i <= a.length(); i++) {
      double lowest = Double.MAX_VALUE;
      for (int j = 0; j < width; j++, at++) {
        double best =
            i > 0 ? cost[at - width] + gap(a.charAt(i - 1)) : j > 0 ? Double.MAX_VALUE : 0;
        best = j > 0 ? Math.min(best, cost[at - 1] + gap(b.charAt(j - 1))) : best;
        if (i > 0 && j > 0) {
          best = Math.min(best, cost[at - width - 1] + change(a.charAt(i - 1), b.charAt(j - 1)));
        }
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          best = Math.min(best, cost[at - 2 * width - 2] + vowelGap);
        }
        cost[at] = best;
        lowest = Math.min(lowest, best);
      }
      // Every path goes through this row, or skips it by transposing two letters.
      if (Math.min(lowest, lastLowest + vowelGap) > allowed) {
        return 0;
      }
      lastLowest = lowest;
    }
    return 1 - cost[cost.length - 1] / longer;
  }

  /** Each letter that the other key lacks takes an edit of its own. */
  private double leastCost(int letters) {
    return Integer.bitCount(letters & ~WEAK) + vowelChange * Integer.bitCount(letters & WEAK);
  }

  private double gap(char c) {
    return CognateKey.isVowel(c) || c == 'h' ? vowelGap : 1;
  }

  private double change(char a, char b) {
    return a == b ? 0 : CognateKey.isVowel(a) && CognateKey.isVowel(b) ? vowelChange : 1;
  }
}
