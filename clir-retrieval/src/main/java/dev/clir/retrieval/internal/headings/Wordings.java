package dev.clir.retrieval.internal.headings;

import dev.clir.retrieval.internal.lattice.CheapestPaths;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.pipeline.Reading.Kind;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Origin;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * A beam search for the likely {@link Wording}s of the spans that have several readings in a row.
 */
final class Wordings {
  private final String text;
  private final int maxWords;
  private final CheapestPaths paths;
  private final Parameters params;
  private final List<Reading> readings;
  private final Function<Reading, List<Alternative>> senses;

  /** Takes a function that gives those of a reading's translations that are worth combining. */
  Wordings(
      String text,
      List<Reading> readings,
      Function<Reading, List<Alternative>> senses,
      int maxWords,
      CheapestPaths paths,
      Parameters params) {
    this.paths = paths;
    this.maxWords = maxWords;
    this.text = text;
    this.params = params;
    this.readings = readings.stream().sorted(Comparator.comparingInt(Reading::start)).toList();
    this.senses = senses;
  }

  /** Returns the wordings of two words or more that start at an offset, by where they end. */
  NavigableMap<Integer, List<Wording>> from(int start) {
    NavigableMap<Integer, List<Wording>> byEnd = new TreeMap<>();
    List<Wording> before = List.of(new Wording(start, start, List.of(), 0));
    int at = start;
    for (Reading reading : readings) {
      if (reading.start() > at) {
        at = reading.start();
        if (byEnd.ceilingKey(endOfWordBefore(at)) == null) {
          break;
        }
        before = best(byEnd.subMap(endOfWordBefore(at), true, at, true).values());
      }
      if (reading.start() == at) {
        List<Wording> longer = extend(before, reading);
        if (!longer.isEmpty()) {
          byEnd.computeIfAbsent(reading.end(), unused -> new ArrayList<>()).addAll(longer);
        }
      }
    }
    byEnd.replaceAll(
        (end, all) -> best(List.of(all.stream().filter(w -> w.words().size() > 1).toList())));
    return byEnd;
  }

  /** A function word or preposition may be left out, as English words a phrase in its own way. */
  private List<Wording> extend(List<Wording> before, Reading reading) {
    List<Wording> after = new ArrayList<>();
    boolean optional = reading.kind() == Kind.FUNCTION || reading.kind() == Kind.RELATION;
    List<Alternative> words = senses.apply(reading);
    for (Wording wording : before) {
      if (optional && !wording.words().isEmpty()) {
        after.add(wording.then(reading, null, 0));
      }
      for (int i = 0; i < words.size() && wording.words().size() < maxWords; i++) {
        after.add(wording.then(reading, words.get(i), senseCost(words.get(i), params)));
      }
    }
    double maxGap = params.get(Parameter.MAX_HEADING_GAP);
    after.removeIf(wording -> paths.gap(wording.start(), wording.end(), wording.cost()) > maxGap);
    return after;
  }

  /** A translation that several dictionaries agree on is likelier to be the cataloguer's word. */
  static double senseCost(Alternative word, Parameters params) {
    boolean bySound = word.origin() == Origin.TRANSLITERATION;
    return -params.get(bySound ? Parameter.SOUND_SENSE_EXPONENT : Parameter.SENSE_EXPONENT)
            * Math.log(word.weight())
        - params.get(Parameter.AGREEMENT_EXPONENT) * Math.log(Math.max(1, word.sources().size()));
  }

  private int endOfWordBefore(int at) {
    int end = at;
    while (end > 0 && !Character.isLetterOrDigit(text.codePointBefore(end))) {
      end--;
    }
    return end;
  }

  private List<Wording> best(Collection<List<Wording>> lists) {
    Set<String> seen = new HashSet<>();
    return lists.stream()
        .flatMap(List::stream)
        .sorted(Wording.CHEAPEST)
        .filter(wording -> seen.add(wording.text()))
        .limit(params.get(Limit.WORDINGS))
        .toList();
  }
}
