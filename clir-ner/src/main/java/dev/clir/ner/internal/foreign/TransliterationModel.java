package dev.clir.ner.internal.foreign;

import dev.clir.core.format.StoredFormat;
import dev.clir.ner.internal.FingerprintTable;

/**
 * A language model of transliterated names in Chinese: character bigrams with Witten-Bell
 * smoothing, beside a unigram model of ordinary text to compare with. Text is folded, and costs are
 * negative natural logarithms. Thread-safe.
 */
public final class TransliterationModel {
  static final StoredFormat FORMAT = new StoredFormat("sounds", 1, "reinstall clir");
  static final String FILE = "zh-sounds.bin";

  /** The boundary symbol before and after a name. */
  public static final char EDGE = '\1';

  // Keys are two characters: a bigram, or one character and one of these marks.

  static final char UNIGRAM = '\2';
  static final char BACKOFF = '\3';
  static final char ORDINARY = '\4';

  static final double STEPS_PER_NAT = 12;
  private static final double UNSEEN_IN_NAMES = 18;
  private static final double UNSEEN_IN_TEXT = 13;

  private final FingerprintTable costs;

  /** Creates the model whose {@link #table} this is. */
  public TransliterationModel(FingerprintTable costs) {
    this.costs = costs;
  }

  private static final class Shipped {
    static final TransliterationModel MODEL =
        new TransliterationModel(
            FingerprintTable.read(FORMAT.openResource(TransliterationModel.class, FILE).body()));
  }

  /** Returns the model that ships in this jar. */
  public static TransliterationModel shipped() {
    return Shipped.MODEL;
  }

  /** Returns the table of quantised costs. */
  public FingerprintTable table() {
    return costs;
  }

  /** Returns the cost of a span as one whole name. */
  public double cost(String text, int start, int end) {
    double cost = 0;
    char previous = EDGE;
    for (int i = start; i <= end; i++) {
      char c = i < end ? text.charAt(i) : EDGE;
      cost += step(previous, c);
      previous = c;
    }
    return cost;
  }

  /** Returns the log-odds that a span is a transliterated name, and not ordinary text. */
  public double logOdds(String text, int start, int end) {
    double ordinary = 0;
    for (int i = start; i < end; i++) {
      ordinary += cost(costs.get(text.charAt(i), ORDINARY), UNSEEN_IN_TEXT);
    }
    return ordinary - cost(text, start, end);
  }

  /** Returns the same for one character, wherever in a name it stands. */
  public double logOdds(char c) {
    return cost(costs.get(c, ORDINARY), UNSEEN_IN_TEXT)
        - cost(costs.get(c, UNIGRAM), UNSEEN_IN_NAMES);
  }

  /** Returns one bigram's term of a span's log-odds; either character may be {@link #EDGE}. */
  public double logOdds(char previous, char c) {
    return (c == EDGE ? 0 : cost(costs.get(c, ORDINARY), UNSEEN_IN_TEXT)) - step(previous, c);
  }

  private double step(char previous, char c) {
    int seen = costs.get(previous, c);
    return seen != 0
        ? cost(seen, 0)
        : cost(costs.get(previous, BACKOFF), 0) + cost(costs.get(c, UNIGRAM), UNSEEN_IN_NAMES);
  }

  private static double cost(int stored, double absent) {
    return stored == 0 ? absent : (stored - 1) / STEPS_PER_NAT;
  }
}
