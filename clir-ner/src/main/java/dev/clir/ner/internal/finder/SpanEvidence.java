package dev.clir.ner.internal.finder;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import dev.clir.ner.internal.FingerprintTable;
import dev.clir.ner.internal.LookupKeys;
import dev.clir.ner.internal.foreign.TransliterationModel;
import java.util.BitSet;

/**
 * The evidence that features are made from: what the gazetteers and the corpus record about each
 * span of one text, and the text's likeliest segmentation into words.
 */
final class SpanEvidence {
  static final int LONGEST_WORD = 10;

  /** In a corpus table, the flag of a word that is in no name; the lower three are name types. */
  static final int ORDINARY = 8;

  /** In a corpus table, the flag of a word that is part of a longer name. */
  static final int IN_NAME = 16;

  private final String text;
  private final FingerprintTable traits;
  private final BitSet icuBoundaries = new BitSet();

  // By start * LONGEST_WORD + length - 1.
  private final byte[] listed;
  private final byte[] inCorpus;
  private final byte[] classes;

  /** For each symbol, the bounds of its word in the likeliest segmentation. */
  final int[] wordStart;

  final int[] wordEnd;

  /** Log-odds of a transliteration: for each symbol alone, and summed along a name. */
  final double[] sound;

  private final double[] opening;
  private final double[] running;
  private final double[] closing;

  SpanEvidence(String text, Gazetteers lists, FingerprintTable corpus) {
    int count = text.length();
    this.text = text;
    traits = lists.traits();
    listed = new byte[count * LONGEST_WORD];
    inCorpus = new byte[listed.length];
    classes = new byte[listed.length];
    wordStart = new int[count];
    wordEnd = new int[count];

    sound = new double[count];
    opening = new double[count];
    running = new double[count];
    closing = new double[count];
    TransliterationModel sounds = lists.sounds();
    for (int i = 0; i < count; i++) {
      char c = text.charAt(i);
      for (int length = 1; length <= Math.min(LONGEST_WORD, count - i); length++) {
        if (!LookupKeys.isHan(text.charAt(i + length - 1))) {
          break;
        }
        int cell = i * LONGEST_WORD + length - 1;
        listed[cell] = (byte) lists.words().get(text, i, i + length);
        inCorpus[cell] = (byte) corpus.get(text, i, i + length);
        classes[cell] = (byte) (length > 5 ? 0 : lists.classes().get(text, i, i + length));
      }
      char previous =
          i == 0 || text.charAt(i - 1) == SymbolText.DOT
              ? TransliterationModel.EDGE
              : text.charAt(i - 1);
      boolean dot = c == SymbolText.DOT;

      sound[i] = sounds.logOdds(c);
      opening[i] = sounds.logOdds(TransliterationModel.EDGE, c);
      running[i] =
          (i == 0 ? 0 : running[i - 1])
              + sounds.logOdds(previous, dot ? TransliterationModel.EDGE : c);
      closing[i] = sounds.logOdds(c, TransliterationModel.EDGE);
    }
    segment();
    BreakIterator words = BreakIterator.getWordInstance(ULocale.CHINESE);
    words.setText(text);
    for (int offset = words.first(); offset != BreakIterator.DONE; offset = words.next()) {
      icuBoundaries.set(offset);
    }
  }

  /** Returns a span's value in {@link Gazetteers#words}. */
  int listed(int start, int end) {
    return cell(listed, start, end);
  }

  /** Returns a span's flags in the table of the training corpus's words. */
  int inCorpus(int start, int end) {
    return cell(inCorpus, start, end);
  }

  int wordClass(int start, int end) {
    return cell(classes, start, end);
  }

  /** Returns the log-odds that a span is one transliterated name, including any dots. */
  double transliterationOdds(int start, int end) {
    return opening[start] + running[end - 1] - running[start] + closing[end - 1];
  }

  /** Returns one of a symbol's {@link CharacterTraits}, or 0. */
  int trait(char trait, int at) {
    return at < 0 || at >= text.length() ? 0 : traits.get(trait, text.charAt(at));
  }

  /**
   * Returns whether ICU ends a word at an offset. Our own segmenter is more accurate, but it was
   * trained on the same corpus, so the finder would learn to over-trust it.
   */
  boolean isIcuBoundary(int offset) {
    return offset <= 0 || offset >= text.length() || icuBoundaries.get(offset);
  }

  boolean isWordBoundary(int offset) {
    return offset == text.length() || wordStart[offset] == offset;
  }

  private int cell(byte[] cells, int start, int end) {
    return start < 0 || end <= start || end > text.length() || end - start > LONGEST_WORD
        ? 0
        : cells[start * LONGEST_WORD + end - start - 1] & 0xFF;
  }

  private void segment() {
    int count = text.length();
    double[] best = new double[count + 1];
    int[] from = new int[count + 1];
    for (int end = 1; end <= count; end++) {
      best[end] = Double.POSITIVE_INFINITY;
      for (int start = Math.max(0, end - LONGEST_WORD); start < end; start++) {
        double cost = best[start] + cost(start, end);
        if (cost < best[end]) {
          best[end] = cost;
          from[end] = start;
        }
      }
    }
    for (int end = count; end > 0; end = from[end]) {
      for (int i = from[end]; i < end; i++) {
        wordStart[i] = from[end];
        wordEnd[i] = end;
      }
    }
  }

  /** Roughly a word's negative log-probability. An unlisted word may pass as a transliteration. */
  private double cost(int start, int end) {
    if (end - start == 1) {
      return (inCorpus(start, end) & ORDINARY) != 0 ? 7.5 : 9;
    }
    int value = listed(start, end);
    boolean known = inCorpus(start, end) != 0 || wordClass(start, end) != 0;
    if (value != 0 || known) {
      return 12 - Gazetteers.frequency(value) - (known ? 2 : 0);
    }
    double odds = transliterationOdds(start, end);
    return odds > 0 && text.lastIndexOf(SymbolText.DOT, end - 1) < start
        ? 7.5 * (end - start) + 3 - odds
        : Double.POSITIVE_INFINITY;
  }
}
