package org.cointsim.internal.method.cycles;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cointsim.estimate.CommonCycles;
import org.cointsim.estimate.CycleFit;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.method.vecm.TrueModel;
import org.cointsim.internal.method.vecm.VecmPlan;
import org.cointsim.internal.method.vecm.VecmSpec;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.FitPlan;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.model.Lags;
import org.ejml.simple.SimpleMatrix;

/**
 * {@code fit cycles} in a study: every matrix, the iterations, and the likelihood-ratio tests.
 * Where a criterion chooses the lags, ξ, η, Θ and the tests differ in shape between samples, and
 * are left out.
 *
 * @param spec the model and its estimator
 * @param rank the rank
 * @param cycles the number of cycles
 */
public record CycleProcedure(CycleSpec spec, int rank, int cycles)
    implements Procedure, Serializable {
  @Override
  public int extraRows() {
    return spec.model().presample();
  }

  @Override
  public Prepared plan(CellFacts setting) {
    CycleModel model = probe(spec, setting, rank);
    FittedCycles probe = model.fit(cycles);
    List<String> series = probe.sample().series();
    boolean patterned = !spec.pattern().isEmpty();
    int[] betaRows = patterned ? new int[0] : TrueModel.firstRows(probe.beta());
    TrueModel truth =
        TrueModel.of(
            TrueModel.seenBy(probe.sample(), setting),
            rank,
            basis -> patterned ? model.inPattern(basis) : TrueModel.withIdentity(basis, betaRows));
    Optional<SimpleMatrix> cofeature = truth.cofeature(rank, cycles);
    int[] rows =
        spec.normalisedOn().isEmpty()
            ? TrueModel.rows(cofeature, probe.cofeature())
            : probe.normalisedOn().stream().mapToInt(series::indexOf).toArray();
    FitPlan<FittedCycles> plan = new FitPlan<>(probe);
    plan.matrix(
        "cofeature",
        CycleFit::cofeature,
        FitPlan.Free.outside(rows),
        cofeature.flatMap(basis -> TrueModel.withIdentity(basis, rows)));
    plan.angle("cofeature_angle", CycleFit::cofeature, cofeature);
    double[][] betaErrors = probe.beta().standardErrors();
    plan.matrix(
        "beta",
        CycleFit::beta,
        patterned ? (i, j) -> betaErrors[i][j] > 0 : FitPlan.Free.outside(betaRows),
        truth.beta());
    plan.matrix("alpha", CycleFit::alpha, FitPlan.Free.ALL, truth.alpha());
    if (spec.model().lags().criterion().isEmpty()) {
      addDynamics(plan, probe, truth.theta(probe.sample().lags()));
      plan.tests(CycleFit::tests, cycles);
    }
    plan.matrix("deterministic", CycleFit::deterministic, FitPlan.Free.ALL, Optional.empty());
    plan.matrix("omega", CycleFit::omega, (i, j) -> i >= j, truth.omega());
    plan.number("log_det_omega", CycleFit::logDetOmega);
    plan.number("iterations", fit -> (double) fit.iterations());
    CycleProcedure fixed =
        new CycleProcedure(
            spec.normalisingOn(Arrays.stream(rows).mapToObj(series::get).toList()), rank, cycles);
    return plan.plan(
        VecmPlan.of(spec.model(), setting),
        design -> CycleModel.of(fixed.spec, design, fixed.rank).fit(fixed.cycles));
  }

  /**
   * The model on random walks, for its shapes. Those have no cycles to find, so it does not iterate
   * far, and has 2 lags where a criterion would choose 1.
   */
  static CycleModel probe(CycleSpec spec, CellFacts setting, int rank) {
    VecmSpec model = spec.model();
    int lags = model.lags().criterion().isPresent() ? 2 : model.presample();
    return CycleModel.of(
        new CycleSpec(
            model.with(model.deterministic(), Lags.inLevels(lags)),
            spec.spans(),
            spec.pattern(),
            new Maximiser(CommonCycles.Estimator.TWO_STAGE, 0.1, Maximiser.DEFAULT.maxIterations()),
            spec.normalisedOn()),
        setting.probe(lags),
        rank);
  }

  /** With as many cycles as relations, those carry η's identity, as they do on a data file. */
  private void addDynamics(
      FitPlan<FittedCycles> plan, CycleFit probe, Optional<SimpleMatrix> theta) {
    Optional<SimpleMatrix> span = theta.flatMap(known -> TrueModel.span(known.transpose(), cycles));
    int regressors = probe.eta().rowNames().size();
    int[] rows =
        cycles == rank
            ? IntStream.range(regressors - rank, regressors).toArray()
            : TrueModel.rows(span, probe.eta());
    Optional<SimpleMatrix> eta = span.flatMap(basis -> TrueModel.withIdentity(basis, rows));
    plan.matrix(
        "xi",
        fit -> fit.xi(rows),
        FitPlan.Free.ALL,
        eta.flatMap(known -> theta)
            .map(known -> Matrices.rows(known.transpose(), rows).transpose()));
    plan.matrix("eta", fit -> fit.eta(rows), FitPlan.Free.outside(rows), eta);
    plan.matrix("theta", CycleFit::theta, FitPlan.Free.ALL, theta);
  }
}
