package org.cointsim.internal.method.vecm;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.cointsim.data.Series;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.study.procedure.Findings;
import org.cointsim.internal.study.procedure.FitPlan;
import org.cointsim.internal.study.procedure.Procedure;

/**
 * Finds only what a study reports of a VECM with no restrictions, and leaves any sample whose
 * normalisation is doubtful to the estimator.
 */
final class UnrestrictedVecms {
  private final VecmPlan vecm;
  private final List<String> names;
  private final ReducedRank regression;

  /** The same with the highest power of time among the levels. */
  private final ReducedRank restricted;

  private final int trends;
  private final double[] values;
  private final double[] errors;

  /** Whether the estimates are followed by the test of that power. */
  private final boolean tests;

  /** Prepares to report some quantities of samples like a probe. */
  UnrestrictedVecms(VecmSpec spec, Series probe, int rank, int quantities) {
    vecm = new VecmPlan(spec, probe, UnrestrictedVecms::arranged);
    names = probe.names();
    Design shape = VecmDesign.of(spec, probe).terms.design;
    int series = shape.dependent().size();
    int levels = shape.tested().size();
    regression = new ReducedRank(series, levels, rank);
    restricted = new ReducedRank(series, levels + 1, rank);
    trends = series - rank;
    values = new double[rank * (levels + trends)];
    errors = new double[values.length];
    tests = quantities > values.length;
  }

  /** A design with its powers of time next to the levels. One factor then serves both models. */
  private static Design arranged(Design design) {
    return new Design(
        design.given().stream()
            .sorted(Comparator.comparing(term -> term.kind() == Regressor.Kind.POLYNOMIAL))
            .toList(),
        design.tested(),
        design.dependent());
  }

  /** The evaluator, given what reports on a doubtful sample. */
  Procedure.Evaluator evaluator(BiConsumer<Series, Findings> careful) {
    return new FitPlan.Fitter<>(vecm.plan, names, Map::entry)
        .reporting(
            (found, findings) -> {
              if (!report(found.getKey().get(vecm.fit), findings)) {
                careful.accept(found.getValue().series(), findings);
              }
            });
  }

  private boolean report(Solved factor, Findings findings) {
    if (!regression.estimate(factor, values, errors)) {
      return false;
    }
    for (int q = 0; q < values.length; q++) {
      findings.estimate(q, values[q], errors[q]);
    }
    if (tests && findings.isWanted(values.length)) {
      restricted.decompose(factor);
      double value = Math.max(0, factor.observations() * (restricted.trace() - regression.trace()));
      findings.test(
          values.length, value, ChiSquaredDistribution.of(trends).survivalProbability(value));
    }
    return true;
  }
}
