package org.cointsim.internal.method.johansen;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.cointsim.estimate.VecmSample;
import org.cointsim.inference.Method;
import org.cointsim.internal.analysis.checks.Assumption;
import org.cointsim.internal.analysis.checks.Checks;
import org.cointsim.internal.inference.ShippedTables;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.internal.method.vecm.VecmTerms;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.text.Numbers;
import org.cointsim.model.Case;
import org.cointsim.model.Statistic;

/** What a reader must know before believing the rank that Johansen's tests select. */
final class RankAdvice {
  private static final double LEVEL = 0.05;

  /**
   * The tables need a drift that dominates, so one that is not significant at this level does not
   * count.
   */
  private static final double CLEAR = 0.01;

  /** With more lagged differences for each row, a wild 5% test can reject 8% of the time. */
  private static final double CROWDED = 0.05;

  private RankAdvice() {}

  /** A notice if fixed lags hide from the wild bootstrap much of a change in the variance. */
  static List<String> manyLags(VecmTerms terms, Method method) {
    return method == Method.WILD
            && terms.criterion().isEmpty()
            && terms.variables.size() * (terms.lags() - 1) > CROWDED * terms.observations()
            && new Checks(terms.variables, 1).fails(Assumption.CONSTANT_VARIANCE)
        ? List.of(
            "the variance changes, and with so many fixed lags even this bootstrap rejects too often; let a criterion choose the lags, or use fewer")
        : List.of();
  }

  /**
   * A notice if the case assumes a drift, or a quadratic trend, that the data do not show. That is
   * judged by the likelihood ratio against the restricted case, at the rank that the driftless
   * table selects.
   */
  static Optional<String> drift(VecmDesign design, double[] increments) {
    VecmSample sample = design.terms;
    boolean linear = sample.deterministic() == Case.CONST;
    if (!linear && sample.deterministic() != Case.TREND) {
      return Optional.empty();
    }
    Case same = linear ? Case.CONST_NODRIFT : Case.TREND_NODRIFT;
    Case restricted = linear ? Case.RCONST : Case.RTREND;
    double[] others = RankStatistics.increments(design.with(restricted));
    OptionalInt bySame = select(sample, same, increments);
    OptionalInt byRestricted = select(sample, restricted, others);
    int rank = Math.min(increments.length - 1, bySame.orElse(0));
    double ratio =
        RankStatistics.value(Statistic.TRACE, others, rank)
            - RankStatistics.value(Statistic.TRACE, increments, rank);
    double p = ChiSquaredDistribution.of(increments.length - rank).survivalProbability(ratio);
    if (p < CLEAR) {
      return Optional.empty();
    }
    String trend = linear ? "drift" : "quadratic trend";
    return Optional.of(
        "case "
            + sample.deterministic()
            + " assumes a "
            + trend
            + ", and the data show no clear one (p = "
            + Numbers.fixed(p, 2)
            + " for no "
            + trend
            + "); without it this test selects too high a rank far too often"
            + (bySame.isPresent() && byRestricted.isPresent()
                ? ". The asymptotic trace test at "
                    + Numbers.percent(LEVEL)
                    + " selects rank "
                    + bySame.getAsInt()
                    + " in case "
                    + same
                    + ", and rank "
                    + byRestricted.getAsInt()
                    + " in case "
                    + restricted
                : "; try case " + same + " or " + restricted));
  }

  /** What it means when the tests select full rank. */
  static String fullRank(VecmSample sample) {
    int n = sample.series().size();
    return "rank "
        + n
        + " is full rank: "
        + (sample.weaklyExogenous().isEmpty()
            ? "it says that every series is stationary around the deterministic terms, not that the series are cointegrated; if they have unit roots, doubt the case and the lags"
            : "it says that the modelled series have no trend of their own, beyond those of the weakly exogenous series");
  }

  /** The rank that the trace test selects in a case, if the tables that it needs are shipped. */
  private static OptionalInt select(VecmSample sample, Case deterministic, double[] increments) {
    int n = increments.length;
    for (int rank = 0; rank < n; rank++) {
      Optional<Distribution> table =
          ShippedTables.find(
              new TabulatedJohansen(),
              TabulatedJohansen.key(
                  Statistic.TRACE, deterministic, n - rank, sample.weaklyExogenous().size()));
      if (table.isEmpty()) {
        return OptionalInt.empty();
      }
      if (!table.get().rejects(RankStatistics.value(Statistic.TRACE, increments, rank), LEVEL)) {
        return OptionalInt.of(rank);
      }
    }
    return OptionalInt.of(n);
  }
}
