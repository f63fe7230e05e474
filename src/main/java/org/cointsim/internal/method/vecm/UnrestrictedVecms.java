package org.cointsim.internal.method.vecm;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.study.procedure.Findings;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Sample;

/**
 * Finds only what a study reports of a VECM with no restrictions, and leaves any doubtful sample to
 * the estimator.
 */
final class UnrestrictedVecms implements Procedure.Evaluator {
  private final VecmSamples samples;
  private final ReducedRank regression;

  /** The same with the highest power of time among the levels. */
  private final ReducedRank restricted;

  private final Procedure.Evaluator careful;
  private final int trends;
  private final int estimates;
  private final double[][] values;
  private final double[][] errors;
  private final boolean[] solved = new boolean[Procedure.BATCH];

  /** Whether the estimates are followed by the test of that power, and the study may want it. */
  private boolean tests;

  /** Takes samples whose designs are {@link #arranged}, and the plan that serves any sample. */
  UnrestrictedVecms(VecmSamples samples, Design shape, int rank, Procedure.Plan general) {
    this.samples = samples;
    int series = shape.dependent().size();
    int levels = shape.tested().size();
    regression = new ReducedRank(series, levels, rank);
    restricted = new ReducedRank(series, levels + 1, rank);
    careful = general.evaluators().create();
    trends = series - rank;
    estimates = rank * (levels + trends);
    tests = general.quantities().size() > estimates;
    values = new double[Procedure.BATCH][estimates + 1];
    errors = new double[Procedure.BATCH][estimates];
  }

  /** A design with its powers of time next to the levels. One factor then serves both models. */
  static Design arranged(Design design) {
    return new Design(
        design.given().stream()
            .sorted(Comparator.comparing(term -> term.kind() == Regressor.Kind.POLYNOMIAL))
            .toList(),
        design.tested(),
        design.dependent());
  }

  @Override
  public void preview(List<Sample> batch) {
    Arrays.fill(solved, false);
    samples.solve(
        batch,
        (place, factor) -> {
          solved[place] = regression.estimate(factor, values[place], errors[place]);
          if (tests) {
            restricted.decompose(factor);
            values[place][estimates] =
                Math.max(0, factor.observations() * (restricted.trace() - regression.trace()));
          }
        });
  }

  @Override
  public void evaluate(Sample sample, Findings findings) {
    int place = sample.place();
    if (!solved[place]) {
      careful.evaluate(sample, findings);
      return;
    }
    for (int q = 0; q < estimates; q++) {
      findings.estimate(q, values[place][q], errors[place][q]);
    }
    tests = tests && findings.isWanted(estimates);
    if (tests) {
      double value = values[place][estimates];
      findings.test(estimates, value, ChiSquaredDistribution.of(trends).survivalProbability(value));
    }
  }
}
