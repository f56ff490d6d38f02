package dev.clir.retrieval.internal.pipeline;

import dev.clir.retrieval.internal.pipeline.Reading.Kind;
import dev.clir.segment.Token;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** Finds the headwords that a segmenter passed over, in a script without spaces. */
final class Headwords {
  /** The extra cost of a word that the segmenter did not choose. */
  static final double DISSENT_COST = 1.5;

  interface SpanTest {
    boolean accepts(int start, int end);
  }

  private Headwords() {}

  static void add(Analysis analysis, SpanTest test) {
    String text = analysis.text();
    Set<Long> read = new HashSet<>();
    analysis.lattice().readings().forEach(r -> read.add(key(r.start(), r.end())));
    // A word in Latin letters or digits is never cut.
    BitSet inside = new BitSet();
    for (Token token : analysis.tokens()) {
      for (int at = token.start() + 1; at < token.end(); at++) {
        inside.set(at, Words.isLatin(text.charAt(at - 1)) && Words.isLatin(text.charAt(at)));
      }
    }
    for (int at = 0; at < text.length(); at++) {
      int start = at;
      analysis
          .dictionary()
          .prefixes(
              text,
              start,
              end -> {
                if (!inside.get(start)
                    && !inside.get(end)
                    && !read.contains(key(start, end))
                    && test.accepts(start, end)) {
                  analysis
                      .lattice()
                      .add(
                          new Reading(
                              start,
                              end,
                              Kind.WORD,
                              Reading.WORD_COST + DISSENT_COST,
                              analysis.lookup(text.substring(start, end), 1)));
                }
              });
    }
  }

  private static long key(int start, int end) {
    return ((long) start << Integer.SIZE) | end;
  }
}
