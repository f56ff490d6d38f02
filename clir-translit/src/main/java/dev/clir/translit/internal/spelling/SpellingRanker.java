package dev.clir.translit.internal.spelling;

import dev.clir.translit.Match;
import dev.clir.translit.internal.Candidates;
import dev.clir.translit.internal.Ranker;
import dev.clir.translit.internal.script.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Ranks candidates by the probability that each is what a foreign spelling stands for. */
public final class SpellingRanker implements Ranker {
  /** The search that calibration is fitted on. */
  static final int BEAM = 256;

  static final float MARGIN = 12;

  // Unless told the beam, it takes a quick look, and a thorough one only if that leaves it unsure.
  private static final int QUICK_BEAM = 64;
  private static final int THOROUGH_BEAM = 768;
  private static final double SURE = 0.7;

  /** So wide that results hardly differ from scoring every candidate, which takes seconds. */
  private static final int WIDEST_BEAM = 8192;

  /** Text that is this much more like ordinary words than like a name is not searched for. */
  private static final double HOPELESS = -12;

  private record Scored(int candidate, double odds, BeamSearch.Prefix spelling)
      implements Comparable<Scored> {
    @Override
    public int compareTo(Scored other) {
      int order = Double.compare(other.odds, odds);
      return order != 0 ? order : Integer.compare(candidate, other.candidate);
    }
  }

  private final SpellingModel model;
  private final Candidates candidates;
  private final int beam;

  /** A beam of 0 means the usual one. */
  public SpellingRanker(SpellingModel model, Candidates candidates, int beam) {
    this.model = model;
    this.candidates = candidates;
    this.beam = Math.min(beam, WIDEST_BEAM);
  }

  @Override
  public List<Match> rank(List<Symbol> name, int top) {
    double nameLogOdds = model.nameLogOdds(name);
    if (beam < WIDEST_BEAM && nameLogOdds < HOPELESS) {
      return List.of();
    }
    int wanted = Math.min(top, WIDEST_BEAM);
    List<Match> matches =
        rank(name, top, nameLogOdds, Math.max(wanted, beam == 0 ? QUICK_BEAM : beam));
    if (beam == 0 && (matches.isEmpty() || matches.get(0).score() < SURE)) {
      return rank(name, top, nameLogOdds, Math.max(wanted, THOROUGH_BEAM));
    }
    return matches;
  }

  private List<Match> rank(List<Symbol> name, int top, double nameLogOdds, int size) {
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
    List<Match> matches = new ArrayList<>();
    for (Scored best : scored.subList(0, Math.min(top, scored.size()))) {
      matches.add(
          new Match(candidates.name(best.candidate), best.odds / total, alignment(name, best)));
    }
    return matches;
  }

  private List<Match.Link> alignment(List<Symbol> name, Scored scored) {
    String letters = candidates.letters(scored.candidate);
    int[] ends = scored.spelling.ends(name.size());
    List<Match.Link> links = new ArrayList<>(ends.length);
    for (int i = 0; i < ends.length; i++) {
      String run = letters.substring(i == 0 ? 0 : ends[i - 1], ends[i]);
      links.add(new Match.Link(name.get(i).text(), run));
    }
    return links;
  }
}
