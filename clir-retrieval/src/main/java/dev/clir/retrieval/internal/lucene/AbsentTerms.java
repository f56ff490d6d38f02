package dev.clir.retrieval.internal.lucene;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/**
 * A Bloom filter of one field's terms. Most of what a query looks up is absent, and each miss costs
 * a seek in every segment. The filter is built only once those misses have cost about as much as
 * building it does, so a single search never waits for it. Thread-safe.
 */
final class AbsentTerms {
  /** How many terms can be read in the time of one seek. */
  private static final int TERMS_PER_SEEK = 40;

  private static final int MIN_MISSES = 300;

  /** With one hash function, one absent term in this many passes. */
  private static final int BITS_PER_TERM = 24;

  private static final int MAX_BITS = 1 << 27;

  private final Terms[] segments;
  private final long size;
  private final AtomicLong missesLeft;
  private volatile @Nullable FixedBitSet hashes;

  AbsentTerms(Terms[] segments) throws IOException {
    this.segments = segments;
    long total = 0;
    for (Terms segment : segments) {
      total += segment.size();
    }
    size = total;
    missesLeft = new AtomicLong(MIN_MISSES + size / TERMS_PER_SEEK / Math.max(1, segments.length));
  }

  /** Returns false only if no record has the term. */
  boolean mayContain(BytesRef term) {
    FixedBitSet bits = hashes;
    return bits == null || bits.get(slot(term, bits));
  }

  /** Counts a look-up that found nothing. */
  void missed() throws IOException {
    if (missesLeft.decrementAndGet() == 0) {
      FixedBitSet bits = new FixedBitSet((int) Math.min(MAX_BITS, 1 + BITS_PER_TERM * size));
      for (Terms segment : segments) {
        TermsEnum terms = segment.iterator();
        for (BytesRef term = terms.next(); term != null; term = terms.next()) {
          bits.set(slot(term, bits));
        }
      }
      hashes = bits;
    }
  }

  private static int slot(BytesRef term, FixedBitSet bits) {
    return Math.floorMod(StringHelper.murmurhash3_x86_32(term, 0), bits.length());
  }
}
