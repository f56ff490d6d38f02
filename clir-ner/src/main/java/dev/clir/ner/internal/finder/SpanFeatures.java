package dev.clir.ner.internal.finder;

import dev.clir.core.support.HanDigits;
import dev.clir.ner.internal.FingerprintTable;
import dev.clir.ner.internal.LookupKeys;
import java.util.Arrays;

/**
 * Extracts the features of every span of a text that could be a name. A feature belongs to a site:
 * a symbol as the start of a name, as its inside or as its end, or a whole span. Features are
 * hashes, so a change here needs a new version of {@link FinderModel}'s format.
 */
final class SpanFeatures {
  /** The longest name, in symbols. */
  static final int LONGEST = 18;

  /**
   * A text of up to this many symbols counts as a query, and has a second copy of each feature, so
   * that queries get weights of their own (domain adaptation).
   */
  static final int QUERY = 12;

  private static final String NUMERALS = HanDigits.DIGITS + HanDigits.SMALL_POWERS;

  private final SymbolText symbols;
  private final String text;
  private final SpanEvidence evidence;

  private int[] features = new int[1024];
  private int size;
  private int[] siteEnds = new int[256];
  private int sites;
  private int template;

  private SpanFeatures(SymbolText symbols, Gazetteers lists, FingerprintTable corpus) {
    this.symbols = symbols;
    this.text = symbols.text();
    this.evidence = new SpanEvidence(text, lists, corpus);
  }

  static SpanLattice of(SymbolText symbols, Gazetteers lists, FingerprintTable corpus) {
    return new SpanFeatures(symbols, lists, corpus).lattice();
  }

  private SpanLattice lattice() {
    int count = symbols.count();
    for (int i = 0; i < count; i++) {
      edge(i, 1);
      inside(i);
      edge(i, -1);
    }
    int[] spans = new int[count];
    for (int last = 0; last < count; last++) {
      for (int first = last;
          symbols.mayBeEdge(last) && first >= 0 && last - first < LONGEST;
          first--) {
        if (first < last && !symbols.joinsNext(first)) {
          break;
        }
        span(first, last + 1);
        spans[last]++;
      }
    }
    return new SpanLattice(spans, Arrays.copyOf(siteEnds, sites), Arrays.copyOf(features, size));
  }

  /** Describes a name's first symbol if {@code in} is 1, and its last if it is -1. */
  private void edge(int at, int in) {
    template = in > 0 ? 100 : 200;
    int out = at - in;
    int offset = in > 0 ? at : at + 1;
    if (symbols.mayBeEdge(at)) {
      add(shape(out), shape(at), shape(at + in));
      add(sound(out), sound(at), 0);
      add(sound(out) / 2 * 8 + sound(out - in) / 2, sound(at) / 2, sound(at + in) / 2);
      add(evidence.isWordBoundary(offset) ? 1 : 0, crossing(offset), 0);
      int outer = word(offset, -in);
      int inner = word(offset, in);
      add(describe(offset, outer), 0, 0);
      add(describe(offset, inner), 0, 0);
      add(longestClass(offset, -in), 0, 0);
      add(longestClass(offset, in), 0, 0);
      add(longestClass(offset, -in), longestClass(offset, in), 0);
      add(charAt(at), 0, 0);
      add(charAt(out), 0, 0);

      add(charAt(at + in), 0, 0);
      add(charAt(out - in), 0, 0);
      add(charAt(at), charAt(at + in), 0);
      add(charAt(out), charAt(out - in), 0);
      add(charAt(out), charAt(at), 0);
      add(hash(offset, outer), 0, 0);
      add(hash(offset, inner), 0, 0);
      add(hash(outer, word(outer, -in)), 0, 0);
      for (char trait : CharacterTraits.ALL) {
        add(evidence.trait(trait, at), Math.min(Math.abs(inner - offset), 2), 0);
        add(evidence.trait(trait, out), Math.min(Math.abs(outer - offset), 2), 0);
      }
      int icuBoundary = evidence.isIcuBoundary(offset) ? 1 : 0;
      add(icuBoundary, evidence.isWordBoundary(offset) ? 1 : 0, 0);
      add(icuBoundary, toIcuBoundary(offset, -in), toIcuBoundary(offset, in));
      int beyond = word(outer, -in);
      add(hash(offset, outer), nameLikeness(Math.min(outer, beyond), Math.max(outer, beyond)), 0);
      add(Math.abs(outer - offset) == 1 ? charAt(out) : 0, longestClass(outer, -in), 0);
      add(kind(offset, outer), kind(offset, inner), 0);
    } else {
      add(-1, 0, 0);
    }
    endSite();
  }

  private void inside(int at) {
    template = 300;
    add(shape(at), sound(at), 0);
    add(describe(evidence.wordStart[at], evidence.wordEnd[at]), 0, 0);
    add(charAt(at), 0, 0);

    add(hash(evidence.wordStart[at], evidence.wordEnd[at]), 0, 0);
    for (char trait : CharacterTraits.ALL) {
      add(evidence.trait(trait, at), Math.min(evidence.wordEnd[at] - evidence.wordStart[at], 2), 0);
    }
    endSite();
  }

  private void span(int start, int end) {
    template = 400;
    int length = end - start;
    int few = Math.min(length, 5);
    int boundaries =
        (evidence.isWordBoundary(start) ? 1 : 0) + (evidence.isWordBoundary(end) ? 2 : 0);
    add(length, boundaries, 0);
    if (boundaries == 3 || length <= 8) {
      int odds = odds(start, end);
      int whole = evidence.listed(start, end);
      int firstEnd = Math.min(evidence.wordEnd[start], end);
      int lastStart = Math.max(evidence.wordStart[end - 1], start);
      int ending =
          Math.max(
              evidence.wordClass(end - 1, end),
              Math.max(
                  evidence.wordClass(Math.max(start, end - 2), end),
                  evidence.wordClass(lastStart, end)));
      add(whole & 63, few, evidence.wordClass(start, end));
      add(evidence.inCorpus(start, end), Math.min(length, 3), whole & Gazetteers.NAME_MASK);
      add(odds, few, boundaries);
      if (length <= 4) {
        int surname =
            Math.max(
                evidence.wordClass(start, start + 1),
                length > 2 ? evidence.wordClass(start, start + 2) : 0);
        add(surname, length, boundaries);
        add(
            surname,
            length,
            Math.min(1, whole >> 4) * 4 + Gazetteers.frequency(evidence.listed(end - 2, end)));
        add(charAt(start), length, 0);
        add(charAt(end - 1), length, 0);
        add(longestClass(start, -1), length, surname);
        add(shape(start - 1), shape(end), length);
      }
      if (length > 1) {
        template = 500;
        add(nameLikeness(start, end - 1), charAt(end - 1), 0);
        add(nameLikeness(start, lastStart), ending, boundaries);
        add(nameLikeness(start, firstEnd), ending, firstEnd == end ? 0 : few);
      }
      icuWords(start, end);
      if (length > 1) {
        composition(start, end, boundaries);
      }
    }
    endSite();
  }

  /** Describes how ICU's word boundaries fall in a span. */
  private void icuWords(int start, int end) {
    template = 600;
    int few = Math.min(end - start, 5);
    int inner = 0;
    for (int i = start + 1; i < end; i++) {
      inner += evidence.isIcuBoundary(i) ? 1 : 0;
    }
    int outer = (evidence.isIcuBoundary(start) ? 1 : 0) + (evidence.isIcuBoundary(end) ? 2 : 0);
    add(Math.min(inner, 4), few, outer);
    if (inner == 0 && outer == 3) {
      add(few, evidence.listed(start, end) & 63, evidence.inCorpus(start, end) == 0 ? 0 : 1);
    }
  }

  /** Describes the kinds of character and word that a span of several symbols is made of. */
  private void composition(int start, int end, int boundaries) {
    template = 700;
    int length = end - start;
    String span = text.substring(start, end);
    boolean repeated = text.indexOf(span) != text.lastIndexOf(span);
    add(repeated ? 1 : 0, Math.min(length, 5), evidence.listed(start, end) == 0 ? boundaries : 4);
    add(evidence.trait(CharacterTraits.ENDING, end - 1), nameLikeness(start, end - 1), 0);
    add(shape(start - 1), shape(end), nameLikeness(start, end));
    if (length <= 3) {
      int surname = evidence.wordClass(start, start + 1);
      add(surname, length, evidence.trait(CharacterTraits.USE, end - 1));
      add(surname, length, evidence.trait(CharacterTraits.USE, start + 1));
    }
    if (boundaries == 3) {
      template = 800;
      int lastThree = 0;
      for (int at = start; at < end; at = evidence.wordEnd[at]) {
        lastThree = (lastThree * 32 + kind(at, evidence.wordEnd[at])) & 0x7FFF;
      }
      int firstEnd = evidence.wordEnd[start];
      add(lastThree, 0, 0);
      add(
          hash(evidence.wordStart[end - 1], end),
          nameLikeness(start, firstEnd),
          firstEnd == end ? 0 : 1);
    }
  }

  /** Returns how far ICU's next boundary is in a direction, up to 3. */
  private int toIcuBoundary(int offset, int direction) {
    int distance = 1;
    while (distance < 3 && !evidence.isIcuBoundary(offset + distance * direction)) {
      distance++;
    }
    return distance;
  }

  /** Returns how much a span looks like a name by itself. */
  private int nameLikeness(int start, int end) {
    if (end <= start) {
      return -1;
    }
    int value = evidence.listed(start, end);
    int flags = (value | evidence.inCorpus(start, end)) & 7;
    return flags != 0
        ? flags
        : odds(start, end) > 2 ? 8 : value != 0 ? 9 : 9 + Math.min(end - start, 3);
  }

  /** Returns a coarse class for the word between two offsets. */
  private int kind(int a, int b) {
    int start = Math.min(a, b);
    int end = Math.max(a, b);
    int value = evidence.listed(start, end);
    return end - start < 2
            || Gazetteers.frequency(value) == 0
            || (evidence.inCorpus(start, end) & 7) != 0
        ? 2 + nameLikeness(start, end)
        : 16 + (value >> Gazetteers.KIND_SHIFT);
  }

  private int odds(int start, int end) {
    double odds = evidence.transliterationOdds(start, end);
    return odds < -8
        ? 0
        : odds < -3 ? 1 : odds < 0 ? 2 : odds < 3 ? 3 : odds < 7 ? 4 : odds < 12 ? 5 : 6;
  }

  /** Returns the far end of the word in a direction from an offset. */
  private int word(int offset, int direction) {
    return direction > 0
        ? offset < text.length() ? evidence.wordEnd[offset] : offset
        : offset > 0 ? evidence.wordStart[offset - 1] : offset;
  }

  private int describe(int a, int b) {
    int start = Math.min(a, b);
    int end = Math.max(a, b);
    int value = evidence.listed(start, end);
    int ordinary = value >> Gazetteers.FREQUENCY_SHIFT;
    int listed = Gazetteers.frequency(value) > 1 ? ordinary << 4 : value & 63;
    return (listed << 8) | (evidence.inCorpus(start, end) << 2) | Math.min(end - start, 3);
  }

  /** Describes the strongest listed word that a boundary at an offset would split. */
  private int crossing(int offset) {
    int strongest = 0;
    for (int start = Math.max(0, offset - 4); start < offset; start++) {
      for (int end = offset + 1; end <= start + 5; end++) {
        int value = evidence.listed(start, end);
        int inCorpus = evidence.inCorpus(start, end);
        if (value != 0 || inCorpus != 0) {
          int strength = (inCorpus != 0 ? 4 : 0) + Gazetteers.frequency(value);
          strongest =
              Math.max(
                  strongest,
                  (Math.min(end - start, 3) << 4) | (strength << 1) | Math.min(1, value & 7));
        }
      }
    }
    return strongest;
  }

  private int longestClass(int offset, int direction) {
    for (int length = 4; length > 0; length--) {
      int found =
          direction > 0
              ? evidence.wordClass(offset, offset + length)
              : evidence.wordClass(offset - length, offset);
      if (found != 0) {
        return found * 2 + (length > 1 ? 1 : 0);
      }
    }
    return 0;
  }

  private int sound(int at) {
    return at < 0 || at >= text.length() || !LookupKeys.isHan(text.charAt(at))
        ? 8
        : (int) Math.max(0, Math.min(7, (evidence.sound[at] + 7) / 1.5));
  }

  private int shape(int at) {
    char c = charAt(at);
    return !LookupKeys.isHan(c) ? c : NUMERALS.indexOf(c) >= 0 ? '一' : '字';
  }

  /** The ends of a text read as a comma, so that a query is like a clause. */
  private char charAt(int at) {
    return at < 0 || at >= text.length() || text.charAt(at) == '。' ? ',' : text.charAt(at);
  }

  private int hash(int a, int b) {
    int hash = a == b ? ',' : 0;
    for (int i = Math.min(a, b); i < Math.max(a, b); i++) {
      hash = hash * 65599 + charAt(i);
    }
    return hash;
  }

  private void add(int a, int b, int c) {
    emit(++template, a, b, c);
    if (text.length() <= QUERY) {
      emit(template + 1000, a, b, c);
    }
  }

  private void emit(long hash, int a, int b, int c) {
    hash = (hash * 0x9E3779B97F4A7C15L + a) * 0xC2B2AE3D27D4EB4FL;
    hash = ((hash ^ (hash >>> 31)) + b) * 0x9E3779B97F4A7C15L;
    hash = ((hash ^ (hash >>> 29)) + c) * 0xC2B2AE3D27D4EB4FL;
    if (size == features.length) {
      features = Arrays.copyOf(features, 2 * size);
    }
    features[size++] = (int) (hash >>> 32) | 1; // 0 marks an empty slot
  }

  private void endSite() {
    if (sites == siteEnds.length) {
      siteEnds = Arrays.copyOf(siteEnds, 2 * sites);
    }
    siteEnds[sites++] = size;
  }
}
