package dev.clir.dict;

import dev.clir.dict.internal.compiled.CompiledLexicon;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/**
 * A weighted mixture of several dictionaries. It is computed at each look-up, so building it costs
 * nothing.
 */
final class MergedDictionary implements Dictionary {
  record Part(Dictionary dictionary, double weight, boolean preferred) {}

  /** The greatest total weight of the other sources, where a preferred source has 1. */
  private static final double OUTRANKED = 0.1;

  private final Part[] parts;

  MergedDictionary(List<Part> parts) {
    this.parts = parts.toArray(Part[]::new);
  }

  @Override
  public List<Translation> lookup(String word) {
    List<Translation> preferred = new ArrayList<>();
    List<Translation> others = new ArrayList<>();
    CompiledLexicon.Key key = null;
    for (Part part : parts) {
      List<Translation> found;
      if (part.dictionary instanceof CompiledLexicon compiled && !part.preferred) {
        // Making a key costs more than looking it up, so the sources share one.
        key = key != null && key.language() == compiled.language() ? key : compiled.key(word);
        // A compiled source scales its weights by its confidence in the entry.
        found = compiled.evidence(key, Translation::new);
      } else {
        found = part.dictionary.lookup(word);
      }
      for (Translation t : found) {
        (part.preferred ? preferred : others).add(t.withWeight(t.weight() * part.weight));
      }
    }
    if (preferred.isEmpty()) {
      return others.isEmpty() ? List.of() : pool(others);
    }
    List<Translation> all = new ArrayList<>(pool(preferred));
    double scale = Math.min(OUTRANKED, all.get(all.size() - 1).weight() / 2);
    for (Translation t : pool(others)) {
      all.add(t.withWeight(t.weight() * scale));
    }
    return pool(all);
  }

  /** Sums the translations that differ only in case, under the heaviest's spelling. */
  private static List<Translation> pool(List<Translation> translations) {
    Map<String, Translation> pooled = new LinkedHashMap<>();
    double total = 0;
    for (Translation t : translations) {
      pooled.merge(t.english().toLowerCase(Locale.ROOT), t, MergedDictionary::sum);
      total += t.weight();
    }
    List<Translation> result = new ArrayList<>();
    for (Translation t : pooled.values()) {
      result.add(t.withWeight(total > 0 ? t.weight() / total : 1.0 / pooled.size()));
    }
    result.sort(Comparator.comparingDouble(Translation::weight).reversed());
    return List.copyOf(result);
  }

  private static Translation sum(Translation a, Translation b) {
    return new Translation(
        a.weight() >= b.weight() ? a.english() : b.english(),
        a.weight() + b.weight(),
        Stream.concat(a.sources().stream(), b.sources().stream()).distinct().toList());
  }

  @Override
  public boolean contains(String word) {
    for (Part part : parts) {
      if (part.dictionary.contains(word)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void prefixes(String folded, int start, IntConsumer ends) {
    CompiledLexicon.report(lengths(folded, start), start, ends);
  }

  /** Returns a mask with bit n - 1 set if a headword of length n starts at {@code start}. */
  private long lengths(String folded, int start) {
    long lengths = 0;
    for (Part part : parts) {
      if (part.dictionary instanceof CompiledLexicon compiled) {
        lengths |= compiled.lengths(folded, start);
      } else if (part.dictionary instanceof MergedDictionary merged) {
        lengths |= merged.lengths(folded, start);
      } else {
        long[] found = {0};
        part.dictionary.prefixes(
            folded,
            start,
            end -> found[0] |= end - start <= MAX_HEADWORD_LENGTH ? 1L << (end - start - 1) : 0);
        lengths |= found[0];
      }
    }
    return lengths;
  }

  @Override
  public double frequency(String word) {
    double highest = 0;
    for (Part part : parts) {
      highest = Math.max(highest, part.dictionary.frequency(word));
    }
    return highest;
  }
}
