package dev.clir.retrieval.eval;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A measure of a ranking, named and defined as in trec_eval 9. Immutable. */
public final class Measure {
  /** Average precision; its mean over topics is MAP. */
  public static final Measure MAP =
      new Measure("map", ranking -> ranking.averagePrecision(Integer.MAX_VALUE));

  /** One over the rank of the first relevant record; its mean over topics is MRR. */
  public static final Measure RECIPROCAL_RANK =
      new Measure("recip_rank", JudgedRanking::reciprocalRank);

  private static final List<Measure> PLAIN =
      List.of(
          new Measure("num_q", ranking -> 1),
          new Measure("num_ret", JudgedRanking::retrieved),
          new Measure("num_rel", JudgedRanking::relevant),
          new Measure("num_rel_ret", ranking -> ranking.found(Integer.MAX_VALUE)),
          MAP,
          new Measure("Rprec", ranking -> ranking.precision(ranking.relevant())),
          RECIPROCAL_RANK,
          new Measure("ndcg", ranking -> ranking.ndcg(Integer.MAX_VALUE)));

  private static final Pattern FAMILY =
      Pattern.compile("(p|recall|ndcg_cut|map_cut|success|iprec_at_recall)(?:[._@]([\\d.,]+))?");

  private static final String CUTOFFS = "5,10,15,20,30,100,200,500,1000";
  private static final String RECALLS = "0,0.1,0.2,0.3,0.4,0.5,0.6,0.7,0.8,0.9,1";

  private final String name;
  private final ToDoubleFunction<JudgedRanking> formula;

  private Measure(String name, ToDoubleFunction<JudgedRanking> formula) {
    this.name = name;
    this.formula = formula;
  }

  /** Returns {@code P_k}: the fraction of the top k that is relevant. */
  public static Measure precision(int k) {
    return atCutoff("P", k, ranking -> ranking.precision(k));
  }

  /** Returns {@code recall_k}: the fraction of the relevant records that is in the top k. */
  public static Measure recall(int k) {
    return atCutoff("recall", k, ranking -> ranking.recall(k));
  }

  /** Returns {@code ndcg_cut_k}, with each record's grade as its gain. */
  public static Measure ndcg(int k) {
    return atCutoff("ndcg_cut", k, ranking -> ranking.ndcg(k));
  }

  /** Returns {@code iprec_at_recall}: the best precision at a recall, from 0 to 1, or above it. */
  public static Measure interpolatedPrecision(double recall) {
    if (!(recall >= 0 && recall <= 1)) {
      throw new IllegalArgumentException("recall must be from 0 to 1, not " + recall);
    }
    return new Measure(
        "iprec_at_recall_" + decimals(recall, 2), ranking -> ranking.interpolatedPrecision(recall));
  }

  private static Measure atCutoff(String family, int k, ToDoubleFunction<JudgedRanking> formula) {
    if (k < 1) {
      throw new IllegalArgumentException("a cutoff must be at least 1, not " + k);
    }
    return new Measure(family + "_" + k, formula);
  }

  /** Returns the measures that {@code clir eval} prints when none is named. */
  public static List<Measure> standard() {
    return Arrays.stream(
            ("num_q num_ret num_rel num_rel_ret map Rprec recip_rank iprec_at_recall P.1 P"
                    + " recall.1 recall ndcg ndcg_cut")
                .split(" "))
        .flatMap(name -> parse(name).stream())
        .toList();
  }

  /**
   * Returns the measures that a name stands for: one ({@code map}, {@code P_10}), a family at given
   * cutoffs ({@code P.5,10}), or a family at trec_eval's usual ones ({@code ndcg_cut}).
   *
   * @throws IllegalArgumentException listing the known names, if this is none of them
   */
  public static List<Measure> parse(String name) {
    for (Measure measure : PLAIN) {
      if (measure.name.equalsIgnoreCase(name)) {
        return List.of(measure);
      }
    }
    Matcher matcher = FAMILY.matcher(name.toLowerCase(Locale.ROOT));
    if (!matcher.matches()) {
      throw new IllegalArgumentException(
          "unknown measure '"
              + name
              + "'; use map, recip_rank, P_k, recall_k, ndcg, ndcg_cut_k, map_cut_k, success_k,"
              + " Rprec, iprec_at_recall, num_q, num_ret, num_rel or num_rel_ret");
    }
    String family = matcher.group(1);
    String usual =
        switch (family) {
          case "iprec_at_recall" -> RECALLS;
          case "success" -> "1,5,10";
          default -> CUTOFFS;
        };
    List<Measure> measures = new ArrayList<>();
    for (String cutoff : (matcher.group(2) == null ? usual : matcher.group(2)).split(",", -1)) {
      try {
        measures.add(member(family, cutoff));
      } catch (NumberFormatException e) {
        throw new IllegalArgumentException("'" + cutoff + "' in '" + name + "' is no cutoff", e);
      }
    }
    return List.copyOf(measures);
  }

  private static Measure member(String family, String cutoff) {
    if (family.equals("iprec_at_recall")) {
      return interpolatedPrecision(Double.parseDouble(cutoff));
    }
    int k = Integer.parseInt(cutoff);
    return switch (family) {
      case "p" -> precision(k);
      case "recall" -> recall(k);
      case "ndcg_cut" -> ndcg(k);
      case "map_cut" -> atCutoff(family, k, ranking -> ranking.averagePrecision(k));
      default -> atCutoff(family, k, ranking -> Math.min(1, ranking.found(k)));
    };
  }

  /** Returns the name that trec_eval prints. */
  public String name() {
    return name;
  }

  /**
   * Returns a value as trec_eval prints it: a count as an integer, anything else to four decimals.
   */
  public String format(double value) {
    return decimals(value, isCount() ? 0 : 4);
  }

  /** Rounds as C's printf does. Java's rounds 1/32 up to 0.0313, where trec_eval has 0.0312. */
  static String decimals(double value, int places) {
    return new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString();
  }

  boolean isCount() {
    return name.startsWith("num_");
  }

  double of(JudgedRanking ranking) {
    return formula.applyAsDouble(ranking);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Measure that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
