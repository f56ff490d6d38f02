package dev.clir.segment.internal.tagger;

import dev.clir.core.support.HanDigits;
import dev.clir.segment.internal.TextUnits;
import dev.clir.segment.internal.words.WordTrie;
import java.util.function.IntUnaryOperator;

/**
 * Extracts the hashed features of each unit of a text: the characters around it, and the listed
 * words that cover it. Stored models depend on every detail, so a change needs a new format
 * version.
 */
final class TaggerFeatures {
  /** The longest word that is looked for, in units. */
  static final int MAX_WORD = 12;

  /**
   * The feature of two characters that no listed word joins, neither of them a numeral or common in
   * transliterations.
   */
  static final int UNLISTED_PAIR = hash(20, 0, 0);

  private static final int MARGIN = 2;
  private static final int LONG = 5;
  private static final String NUMERALS = HanDigits.NUMERALS + "○几";

  // Character types, which also replace Latin words and digits in character features.
  private static final int DIGITS = 2;
  private static final int LETTER = 3;
  private static final int LETTERS = 4;
  private static final int SYMBOL = 5;
  private static final int NUMERAL = 6;
  private static final int HAN = 8;

  interface Sink {
    void add(int unit, int feature);
  }

  private final TextUnits units;
  private final Sink sink;
  private final int[] chars;
  private final int[] types;
  private final int[] usage;

  // For each unit, the longest word that starts, ends or continues there, as length << 8 | value.
  private final int[] starting;
  private final int[] ending;
  private final int[] crossing;

  private TaggerFeatures(TextUnits units, Sink sink) {
    this.units = units;
    this.sink = sink;
    int size = units.count() + 2 * MARGIN;
    chars = new int[size];
    types = new int[size];
    usage = new int[size];
    starting = new int[size];
    ending = new int[size];
    crossing = new int[size];
  }

  /**
   * Reports every feature of a text.
   *
   * @param values gives the value of a node of the trie
   * @param pairs whether to report character bigrams, which say little about unseen words
   */
  static void extract(
      TextUnits units, WordTrie words, IntUnaryOperator values, boolean pairs, Sink sink) {
    TaggerFeatures features = new TaggerFeatures(units, sink);
    features.describeCharacters(words);
    for (int unit = 0; unit < units.count(); unit++) {
      features.matchWords(unit, words, values);
    }
    for (int unit = 0; unit < units.count(); unit++) {
      features.report(unit, pairs);
    }
  }

  private void describeCharacters(WordTrie words) {
    for (int at = 0; at < chars.length; at++) {
      int unit = at - MARGIN;
      if (unit < 0 || unit >= units.count()) {
        // A query's ends are like the ends of a clause.
        chars[at] = ',';
        types[at] = SYMBOL;
        continue;
      }
      int start = units.foldedStart(unit);
      int c = units.folded().codePointAt(start);
      TextUnits.Kind kind = units.kind(unit);
      if (kind == TextUnits.Kind.HAN) {
        int node = words.child(WordTrie.ROOT, units.folded().charAt(start));
        usage[at] = node == WordTrie.NONE ? 0 : words.value(node) & ~WordValues.IN_CORPUS;
        types[at] = NUMERALS.indexOf(c) >= 0 ? NUMERAL : HAN + WordValues.nameLevel(usage[at]);
        chars[at] = c;
      } else if (kind == TextUnits.Kind.SYMBOL) {
        types[at] = c == '○' ? NUMERAL : SYMBOL;
        chars[at] = "。!?;".indexOf(c) >= 0 ? ',' : c;
      } else {
        boolean single = units.foldedEnd(unit) == start + 1;
        types[at] = kind == TextUnits.Kind.DIGITS ? DIGITS : single ? LETTER : LETTERS;
        chars[at] = types[at];
      }
    }
  }

  private void matchWords(int from, WordTrie words, IntUnaryOperator values) {
    int node = WordTrie.ROOT;
    for (int last = from; last - from < MAX_WORD; last++) {
      node = words.walk(node, units.folded(), units.foldedStart(last), units.foldedEnd(last));
      if (node == WordTrie.NONE) {
        return;
      }
      int value = last == from ? 0 : values.applyAsInt(node);
      if (value != 0) {
        int word = Math.min(last - from + 1, LONG) << 8 | value;
        sink.add(from, hash(1, word, 0));
        sink.add(last, hash(2, word, 0));
        starting[from + MARGIN] = word;
        ending[last + MARGIN] = Math.max(ending[last + MARGIN], word);
        for (int inside = from + 1; inside < last; inside++) {
          crossing[inside + MARGIN] = Math.max(crossing[inside + MARGIN], word);
        }
      }
      if (!units.touchesPrevious(last + 1)) {
        return;
      }
    }
  }

  private void report(int unit, boolean pairs) {
    int at = unit + MARGIN;
    int c = chars[at];
    sink.add(unit, hash(3, c, 0));
    sink.add(unit, hash(4, chars[at - 1], 0));
    sink.add(unit, hash(5, chars[at + 1], 0));
    if (pairs) {
      sink.add(unit, hash(6, chars[at - 1], c));
      sink.add(unit, hash(7, c, chars[at + 1]));
    }
    int repeats =
        (c == chars[at - 1] ? 1 : 0)
            | (c == chars[at + 1] ? 2 : 0)
            | (chars[at - 1] == chars[at + 1] ? 4 : 0);
    sink.add(unit, hash(8, types[at - 1] << 8 | types[at] << 4 | types[at + 1], repeats));
    sink.add(unit, hash(9, usage[at - 1], usage[at]));
    sink.add(unit, hash(10, usage[at], usage[at + 1]));

    int starts = strength(starting[at]);
    int ends = strength(ending[at]);
    int before = strength(ending[at - 1]);
    int after = strength(starting[at + 1]);
    sink.add(unit, hash(11, crossing[at], 0));
    sink.add(unit, hash(12, starts << 8 | ends, crossing[at] >> 8));
    sink.add(unit, hash(13, before << 8 | after, (starts == 0 ? 0 : 1) | (ends == 0 ? 0 : 2)));
    sink.add(unit, hash(14, c, (ending[at] >> 8) << 4 | (before == 0 ? 0 : 1)));
    sink.add(unit, hash(15, c, (starting[at] >> 8) << 4 | (after == 0 ? 0 : 1)));
    sink.add(unit, hash(16, c, types[at - 1]));
    sink.add(unit, hash(17, c, types[at + 1]));
    sink.add(unit, hash(18, ends << 8 | before, strength(starting[at - 1])));
    sink.add(unit, hash(19, starts << 8 | after, strength(ending[at + 1])));
    if (starting[at] == 0 && crossing[at] == 0 && isPlainHan(at) && isPlainHan(at + 1)) {
      sink.add(unit, UNLISTED_PAIR);
      sink.add(unit, hash(21, usage[at] >> 2, usage[at + 1] >> 2));
    }
  }

  private boolean isPlainHan(int at) {
    return types[at] >= HAN && types[at] < HAN + 2;
  }

  /** Keeps only a word's length and how well it is attested. */
  private static int strength(int word) {
    return (word >> 8) << 3
        | ((word & WordValues.IN_CORPUS) == 0 ? WordValues.attestation(word) : 4);
  }

  /** Mixes as SplitMix64 does. Never 0, which marks an empty slot. */
  private static int hash(int template, int a, int b) {
    long h = ((long) template << 56 ^ (long) a << 28 ^ b) * 0xBF58476D1CE4E5B9L;
    h = (h ^ h >>> 29) * 0x94D049BB133111EBL;
    int mixed = (int) (h >>> 32);
    return mixed == 0 ? 1 : mixed;
  }
}
