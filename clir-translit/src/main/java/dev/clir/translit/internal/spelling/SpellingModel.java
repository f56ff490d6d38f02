package dev.clir.translit.internal.spelling;

import dev.clir.translit.internal.SortedNames;
import dev.clir.translit.internal.script.NameScript;
import dev.clir.translit.internal.script.Symbol;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The model of the default method: its network, letter trigrams, symbol counts and calibration.
 * Thread-safe.
 */
public final class SpellingModel {
  final Calibration calibration;
  final LetterTrigrams trigrams;
  final SpellingNetwork network;

  private final NameScript script;

  /** The symbols of the training names in order, and how often each was used. */
  private final int[] symbols;

  private final int[] counts;
  private final long totalCount;

  /**
   * Reads a stored model.
   *
   * @throws RuntimeException if the bytes are not one
   */
  public SpellingModel(NameScript script, ByteBuffer stored) {
    ByteBuffer in = stored.slice();
    this.script = script;
    calibration = Calibration.read(in);
    trigrams = new LetterTrigrams(in);
    totalCount = in.getLong();
    int size = in.getInt();
    if (size < 0 || size > in.remaining() || totalCount < 1) {
      throw new IllegalArgumentException("impossible symbol counts");
    }
    symbols = new int[size];
    counts = new int[size];
    in.asIntBuffer().get(symbols).get(counts);
    network = new SpellingNetwork(in.position(in.position() + 2 * Integer.BYTES * size));
  }

  static ByteBuffer pack(
      Calibration calibration,
      byte[] trigrams,
      SortedMap<Integer, Integer> symbolCounts,
      ByteBuffer network) {
    ByteBuffer out =
        ByteBuffer.allocate(
            Double.BYTES * Calibration.TERMS
                + trigrams.length
                + Long.BYTES
                + Integer.BYTES * (1 + 2 * symbolCounts.size())
                + network.remaining());
    calibration.write(out);
    out.put(trigrams);
    out.putLong(symbolCounts.values().stream().mapToLong(Integer::longValue).sum());
    out.putInt(symbolCounts.size());
    symbolCounts.keySet().forEach(out::putInt);
    symbolCounts.values().forEach(out::putInt);
    return out.put(network.slice()).flip();
  }

  SortedMap<Integer, Integer> symbolCounts() {
    SortedMap<Integer, Integer> map = new TreeMap<>();
    for (int i = 0; i < symbols.length; i++) {
      map.put(symbols[i], counts[i]);
    }
    return map;
  }

  /** Returns {@code log P(symbols | a name) / P(symbols | ordinary text)}. */
  public double nameLogOdds(List<Symbol> name) {
    double sum = 0;
    for (Symbol symbol : name) {
      int index = Arrays.binarySearch(symbols, symbol.id());
      // A character seen once is more often a wrong pair than a way to write a sound.
      sum += script.nameLogOdds(symbol, index < 0 ? 0 : (counts[index] - 0.9) / totalCount);
    }
    return sum;
  }

  List<BeamSearch.Prefix> search(
      List<Symbol> name, SortedNames candidates, int size, float margin) {
    return new BeamSearch(network, trigrams, candidates, size, margin).search(name);
  }
}
