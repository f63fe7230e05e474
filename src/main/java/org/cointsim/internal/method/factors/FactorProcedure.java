package org.cointsim.internal.method.factors;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cointsim.estimate.FactorFit;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.method.vecm.TrueModel;
import org.cointsim.internal.method.vecm.VecmPlan;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.FitPlan;
import org.cointsim.internal.study.procedure.Procedure;
import org.ejml.simple.SimpleMatrix;

/**
 * {@code fit factors} in a study: the weights, β, α, the shares of price discovery, and the
 * likelihood-ratio tests.
 *
 * @param spec the model and its restrictions
 * @param rank the rank
 */
public record FactorProcedure(FactorSpec spec, int rank) implements Procedure {
  @Override
  public int extraRows() {
    return spec.model().presample();
  }

  @Override
  public Prepared plan(CellFacts setting) {
    FactorFit probe = FittedFactors.of(spec, setting.probe(extraRows()), rank);
    List<String> series = probe.sample().series();
    int[] betaRows = TrueModel.firstRows(probe.beta());
    TrueModel truth =
        TrueModel.of(
            TrueModel.seenBy(probe.sample(), setting),
            rank,
            basis -> TrueModel.withIdentity(basis, betaRows));
    Optional<SimpleMatrix> weights = truth.weights(rank);
    int[] rows =
        spec.normalisedOn().isEmpty()
            ? TrueModel.rows(weights, probe.weights())
            : probe.normalisedOn().stream().mapToInt(series::indexOf).toArray();
    FitPlan<FactorFit> plan = new FitPlan<>(probe);
    plan.matrix(
        "weights",
        FactorFit::weights,
        FitPlan.Free.outside(rows),
        weights.flatMap(basis -> TrueModel.withIdentity(basis, rows)));
    plan.angle("weights_angle", FactorFit::weights, weights);
    plan.matrix("beta", FactorFit::beta, FitPlan.Free.outside(betaRows), truth.beta());
    plan.matrix("alpha", FactorFit::alpha, FitPlan.Free.ALL, truth.alpha());
    probe.shares().ifPresent(shares -> addShares(plan, shares, weights, truth.omega()));
    plan.tests(FactorFit::tests, rank);
    FactorSpec fixed = spec.normalisingOn(Arrays.stream(rows).mapToObj(series::get).toList());
    int relations = rank;
    return plan.plan(
        VecmPlan.of(spec.model(), setting), design -> FittedFactors.of(fixed, design, relations));
  }

  private static void addShares(
      FitPlan<FactorFit> plan,
      FactorFit.Shares probe,
      Optional<SimpleMatrix> weights,
      Optional<SimpleMatrix> omega) {
    if (probe.component().isPresent()) {
      plan.matrix(
          "component_shares",
          fit ->
              fit.shares()
                  .flatMap(FactorFit.Shares::component)
                  .orElseThrow(() -> new ArithmeticException("the weights add up to zero")),
          FitPlan.Free.ALL,
          weights.flatMap(PriceDiscovery::componentShares));
    }
    plan.column(
        "information_shares",
        fit -> fit.shares().orElseThrow().information(),
        weights.flatMap(known -> omega.map(shocks -> informationShares(known, shocks))));
  }

  /** What each series adds to the variance of the trend's shock that those before it explain. */
  private static double[] informationShares(SimpleMatrix weights, SimpleMatrix omega) {
    SimpleMatrix covariances = omega.mult(weights);
    IntToDoubleFunction explained =
        count -> {
          SimpleMatrix first = Matrices.rows(covariances, 0, count);
          return count == 0 ? 0 : first.dot(omega.extractMatrix(0, count, 0, count).solve(first));
        };
    return IntStream.range(0, weights.getNumRows())
        .mapToDouble(
            i ->
                (explained.applyAsDouble(i + 1) - explained.applyAsDouble(i))
                    / weights.dot(covariances))
        .toArray();
  }
}
