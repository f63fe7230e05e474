package org.cointsim.internal.method.vecm;

import java.io.Serializable;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.dgp.internal.Truth;
import org.cointsim.estimate.VecmFit;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.FitPlan;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.linalg.internal.Matrices;

/**
 * {@code fit vecm} in a study: the free entries of β, those of α, and the likelihood-ratio tests.
 *
 * @param spec the regressors
 * @param rank the rank
 * @param spans the restrictions
 */
public record VecmProcedure(VecmSpec spec, int rank, Spans spans)
    implements Procedure, Serializable {
  @Override
  public int extraRows() {
    return spec.presample();
  }

  @Override
  public Plan plan(CellFacts setting) {
    VecmFit probe = fit(setting.probe(extraRows()));
    Truth truth = TrueModel.seenBy(probe.sample(), setting);
    FitPlan<VecmFit> plan = new FitPlan<>(probe);
    plan.matrix(
        "beta",
        VecmFit::beta,
        (i, j) -> i >= rank,
        truth.normalisedBeta(rank).map(Matrices::ofRows));
    plan.matrix(
        "alpha",
        VecmFit::alpha,
        FitPlan.Free.ALL,
        truth.normalisedAlpha(rank).map(Matrices::ofRows));
    plan.tests(VecmFit::tests, rank);
    return plan.plan(this::fit);
  }

  private VecmFit fit(Series data) {
    VecmFit fit = FittedVecm.of(VecmDesign.of(spec, data), rank, spans);
    if (!fit.normalisedOn().equals(fit.beta().rowNames().subList(0, rank))) {
      throw new InvalidInputException(
          "beta cannot be normalised on the leading series; put others first with columns");
    }
    return fit;
  }
}
