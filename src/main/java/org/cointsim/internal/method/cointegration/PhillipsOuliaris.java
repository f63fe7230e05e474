package org.cointsim.internal.method.cointegration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.SmoothingOptions;
import org.cointsim.internal.analysis.equation.Batch;
import org.cointsim.internal.analysis.equation.Computed;
import org.cointsim.internal.analysis.equation.Correction;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.StatisticOnDraws;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.method.unitroot.UnitRootStatistics;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.regression.Bartlett;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.SolvedDesign;
import org.cointsim.internal.regression.Taper;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.finite.EitherSamples;
import org.cointsim.internal.simulate.finite.FiniteSamples;
import org.cointsim.internal.simulate.finite.WalkRegression;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.model.EquationCase;
import org.ejml.simple.SimpleMatrix;

/**
 * Phillips and Ouliaris's (1990) Z_t and Z_α of the residuals of the first series on the others,
 * and their variance ratios P_u and P_z.
 */
public record PhillipsOuliaris() implements ResidualTest {
  private static final String PU = "pu";
  private static final String PZ = "pz";

  @Override
  public String name() {
    return "phillips-ouliaris";
  }

  @Override
  public String title() {
    return "Phillips-Ouliaris test of no cointegration";
  }

  @Override
  public List<String> examples() {
    return List.of("test phillips-ouliaris examples/ppp.csv --bandwidth 12 --case const_drift");
  }

  @Override
  public List<TestStatistic> statistics() {
    return List.of(
        statistic(UnitRootStatistics.TAU, Tail.LOWER, "Z_t (tau)"),
        statistic(UnitRootStatistics.Z, Tail.LOWER, "Z_alpha (z)"),
        statistic(PU, Tail.UPPER, "P_u (pu)").byName(),
        statistic(PZ, Tail.UPPER, "P_z (pz)").byName());
  }

  @Override
  public Correction correction() {
    return Correction.byBandwidth(1);
  }

  @Override
  public Computed ofResiduals(EquationSpec spec, Variables residuals) {
    // The regression on the lagged residual is refused here if it fits exactly.
    SolvedDesign.of(UnitRootStatistics.design(List.of(), 1), residuals, LagOrder.fixed(1));
    double[] both = new double[2];
    Taper taper =
        Bartlett.corrected(
            residuals.levels[0],
            residuals.segments.starts(),
            errors -> spec.taper(residuals.rows, errors),
            both);
    return Computed.of(
        LagOrder.fixed(taper.bandwidth() + 1),
        Map.of(UnitRootStatistics.TAU, both[0], UnitRootStatistics.Z, both[1]));
  }

  @Override
  public Computed compute(EquationSpec spec, Variables variables) {
    Computed computed = ResidualTest.super.compute(spec, variables);
    if (!spec.wantsMore() || !variables.segments.starts().isEmpty()) {
      return computed;
    }
    try {
      return computed.and(
          ratios(
              variables,
              variables.fixed(spec.deterministic()),
              new Taper(spec.smoothing().window(), computed.order().order())));
    } catch (InvalidInputException e) {
      return computed.noting(Optional.of("pu and pz are left out: " + e.getMessage()));
    }
  }

  /**
   * Both are read from the long-run covariance of a VAR's errors, in units in which the series are
   * orthonormal and the first comes last.
   */
  private static Map<String, Double> ratios(
      Variables variables, List<Regressor> fixed, Taper taper) {
    int n = variables.size();
    int d = fixed.size();
    List<Regressor> levels = Regressor.join(Regressor.levels(1, n, 0), Regressor.levels(0, 1, 0));
    List<Regressor> columns =
        Stream.of(
                fixed,
                Regressor.levels(0, n, 1),
                Regressor.differences(1, n, 0, 0),
                Regressor.differences(0, 1, 0, 0))
            .flatMap(List::stream)
            .toList();
    SimpleMatrix var = variables.factor(columns, n, 1, variables.rows);
    SimpleMatrix slopes =
        Triangular.solve(
            var.extractMatrix(0, d + n, 0, d + n), var.extractMatrix(0, d + n, d + n, d + 2 * n));
    SimpleMatrix units =
        Triangular.solve(
            variables
                .factor(Regressor.join(fixed, levels), 1, 0, variables.rows)
                .extractMatrix(d, d + n, d, d + n),
            SimpleMatrix.identity(n));
    SimpleMatrix errors =
        LeastSquares.table(variables, columns)
            .mult(slopes.negative().concatRows(SimpleMatrix.identity(n)).mult(units));
    SimpleMatrix omega = taper.twoSided(Matrices.toRows(errors.transpose())).scale(variables.rows);
    return Map.of(PU, 1 / omega.invert().get(n - 1, n - 1), PZ, omega.trace());
  }

  @Override
  public Optional<Batch> batchOfResiduals(EquationSpec spec, Variables like) {
    return spec.wantsMore()
        ? Optional.empty()
        : Optional.of(
            Batch.ofEach(
                (residuals, statistics) ->
                    Bartlett.corrected(
                        residuals,
                        like.segments.starts(),
                        errors -> spec.taper(like.rows, errors),
                        statistics)));
  }

  @Override
  public Optional<String> gap(TableKey key) {
    if (key.statistic().name().equals(PU) && key.deterministic() == EquationCase.CONST_DRIFT) {
      return Optional.of(
          "pu has no table for drifting series, because its limit then depends on their correlations");
    }
    if (!key.statistic().usual()
        && (key.get(Subject.VARIABLES) == 1 || key.parameters().containsKey(Parameter.BREAKS))) {
      return Optional.of("pu and pz need 2 variables or more, and no breaks");
    }
    return UnitRootStatistics.gap(key)
        .or(
            () ->
                Optional.of(name() + " has finite-sample tables only for 2 variables or more")
                    .filter(reason -> key.get(Subject.VARIABLES) == 1 && key.sampleSize() > 0));
  }

  @Override
  public FiniteSamples finite() {
    return new EitherSamples(
        key -> !key.statistic().usual() || key.own().contains(SmoothingOptions.TABLES.parameter()),
        UnitRootStatistics.finite(WalkRegression.Form.CORRECTED),
        new StatisticOnDraws(this, series -> false, 20));
  }

  @Override
  public Optional<Limit> limit() {
    return Optional.of(UnitRootStatistics.limit().and(name() + ".h5"));
  }

  private TestStatistic statistic(String name, Tail tail, String label) {
    return TestStatistic.of(name, tail, title() + ": " + label).labelled(label);
  }
}
