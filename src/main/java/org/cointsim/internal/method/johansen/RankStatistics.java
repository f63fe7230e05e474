package org.cointsim.internal.method.johansen;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cointsim.internal.inference.Hypothesis;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.inference.NullProcess;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.internal.method.vecm.VecmPlan;
import org.cointsim.internal.method.vecm.VecmTerms;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.simulate.cell.Road;
import org.cointsim.internal.simulate.plan.Roots;
import org.cointsim.internal.simulate.plan.Run;
import org.cointsim.internal.simulate.plan.Slot;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.text.Complaints;
import org.cointsim.model.Statistic;

/**
 * Johansen's statistics of each rank, which are sums of increments: −T log(1 − λ) for each
 * eigenvalue, from the largest down.
 */
public final class RankStatistics {
  /** The statistics, in the order of the output. */
  static final List<Statistic> ALL = List.of(Statistic.TRACE, Statistic.MAXEIG);

  private RankStatistics() {}

  /** The increments of some data. */
  public static double[] increments(VecmDesign design) {
    return Arrays.stream(design.eigenvalues())
        .map(lambda -> -design.terms.observations() * Math.log1p(-lambda))
        .toArray();
  }

  /** A statistic of a rank. */
  static double value(Statistic statistic, double[] increments, int rank) {
    double sum = increments[rank];
    for (int i = rank + 1; statistic == Statistic.TRACE && i < increments.length; i++) {
      sum += increments[i];
    }
    return sum;
  }

  /** The ranks to test in a system of n modelled series: the chosen ones, or with none all. */
  static List<Integer> ranks(List<Integer> chosen, int n) {
    chosen.forEach(rank -> requireRank(rank, n));
    return chosen.isEmpty() ? IntStream.range(0, n).boxed().toList() : chosen;
  }

  static void requireRank(int rank, int n) {
    Complaints.requireWithin("the rank under the null", rank, 0, n - 1);
  }

  /**
   * The table of each statistic and then each rank, which must be able to answer for some levels.
   */
  static List<Distribution> tables(
      VecmTerms sample, List<Integer> ranks, Inference inference, List<Double> levels) {
    return inference.lookUp(
        new TabulatedJohansen(),
        ALL.stream()
            .flatMap(
                statistic ->
                    ranks.stream()
                        .map(
                            rank ->
                                TabulatedJohansen.key(
                                    statistic,
                                    sample.deterministic(),
                                    sample.series().size() - rank,
                                    sample.weaklyExogenous().size())))
            .toList(),
        sample,
        sample.variables,
        levels);
  }

  /**
   * The process of a rank, with every parameter estimated under it (Cavaliere, Rahbek and Taylor
   * 2012). A criterion takes many lags where the variance changes, so if one chose them, the shocks
   * are the errors of prediction.
   */
  static NullProcess process(VecmPlan vecm, Run run, int rank, boolean chosen) {
    Solved solved = run.get(vecm.fit);
    NullProcess fit =
        NullProcess.of(run, solved, vecm.plan.like().rows, Roots.coefficients(solved, rank));
    return !chosen
        ? fit
        : fit.with(
            NullProcess.predictionErrors(
                fit.residuals(),
                Matrices.of(
                    solved.observations(),
                    solved.design().given().size(),
                    run.variables().table(solved.design().given(), fit.lags().size()))));
  }

  /** Both statistics of a rank. */
  static double[] values(double[] increments, int rank) {
    return new double[] {value(Statistic.TRACE, increments, rank), increments[rank]};
  }

  /** The bootstrap of a rank. A criterion chooses the lags again in each sample. */
  static Hypothesis hypothesis(VecmDesign design, double[] increments, int rank) {
    VecmTerms terms = design.terms;
    VecmPlan own = VecmPlan.of(terms, false);
    return new Hypothesis(
        "rank " + rank,
        rank,
        process(own, own.plan.run(), rank, terms.criterion().isPresent()),
        terms.variables,
        values(increments, rank),
        List.of(Tail.UPPER, Tail.UPPER),
        new Hypothesis.Statistics(
            rank,
            () -> {
              VecmPlan vecm = VecmPlan.of(terms, true);
              Slot<Roots> roots = vecm.roots();
              return new Road.Leg(
                  vecm.plan,
                  ALL.stream()
                      .<Run.Reading>map(
                          each -> run -> value(each, run.get(roots).increments(), rank))
                      .toList());
            }));
  }
}
