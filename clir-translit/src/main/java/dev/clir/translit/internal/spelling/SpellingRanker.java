package dev.clir.translit.internal.spelling;

import dev.clir.translit.internal.NameRanker;
import dev.clir.translit.internal.ScoredName;
import dev.clir.translit.internal.SortedNames;
import dev.clir.translit.internal.script.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Ranks candidates by the probability that each is what a foreign spelling stands for. */
public final class SpellingRanker implements NameRanker {
  /** The beam size and margin that calibration is fitted with. */
  static final int BEAM = 256;

  static final float MARGIN = 12;

  // By default a narrow beam is tried first, and a wide one only if no match is likely enough.
  private static final int NARROW_BEAM = 64;
  private static final int WIDE_BEAM = 768;
  private static final double LIKELY_ENOUGH = 0.7;

  /** So wide that results hardly differ from scoring every candidate, which takes seconds. */
  private static final int WIDEST_BEAM = 8192;

  /** Text whose log odds of being a name are lower than this is not searched for. */
  private static final double MIN_NAME_LOG_ODDS = -12;

  private record Scored(int candidate, double odds, BeamSearch.Prefix spelling)
      implements Comparable<Scored> {
    @Override
    public int compareTo(Scored other) {
      int order = Double.compare(other.odds, odds);
      return order != 0 ? order : Integer.compare(candidate, other.candidate);
    }
  }

  private final SpellingModel model;
  private final SortedNames candidates;
  private final int beam;

  /** A beam of 0 means the default. */
  public SpellingRanker(SpellingModel model, SortedNames candidates, int beam) {
    this.model = model;
    this.candidates = candidates;
    this.beam = Math.min(beam, WIDEST_BEAM);
  }

  @Override
  public List<ScoredName> rank(List<Symbol> name, int top) {
    double nameLogOdds = model.nameLogOdds(name);
    if (beam < WIDEST_BEAM && nameLogOdds < MIN_NAME_LOG_ODDS) {
      return List.of();
    }
    int wanted = Math.min(top, WIDEST_BEAM);
    List<ScoredName> matches =
        rank(name, top, nameLogOdds, Math.max(wanted, beam == 0 ? NARROW_BEAM : beam));
    if (beam == 0 && (matches.isEmpty() || matches.get(0).score() < LIKELY_ENOUGH)) {
      return rank(name, top, nameLogOdds, Math.max(wanted, WIDE_BEAM));
    }
    return matches;
  }

  private List<ScoredName> rank(List<Symbol> name, int top, double nameLogOdds, int size) {
    float margin = size == WIDEST_BEAM ? 2 * MARGIN : size > BEAM ? MARGIN + 3 : MARGIN;
    // Calibration takes every text for a name, so ordinary text raises the odds of "none of these".
    double total = Math.max(1, Math.exp(-nameLogOdds));
    List<Scored> scored = new ArrayList<>();
    for (BeamSearch.Prefix spelling : model.search(name, candidates, size, margin)) {
      double evidence = model.calibration.logOdds(Calibration.terms(spelling, name.size()));
      for (int i = spelling.from; i < spelling.to; i++) {
        double odds = candidates.prior(i) * Math.exp(evidence);
        scored.add(new Scored(i, odds, spelling));
        total += odds;
      }
    }
    Collections.sort(scored);
    List<ScoredName> matches = new ArrayList<>();
    for (Scored best : scored.subList(0, Math.min(top, scored.size()))) {
      matches.add(
          new ScoredName(
              candidates.name(best.candidate), best.odds / total, alignment(name, best)));
    }
    return matches;
  }

  private List<ScoredName.Link> alignment(List<Symbol> name, Scored scored) {
    String letters = candidates.letters(scored.candidate);
    int[] ends = scored.spelling.ends(name.size());
    List<ScoredName.Link> links = new ArrayList<>(ends.length);
    for (int i = 0; i < ends.length; i++) {
      String run = letters.substring(i == 0 ? 0 : ends[i - 1], ends[i]);
      links.add(new ScoredName.Link(name.get(i).text(), run));
    }
    return links;
  }
}
