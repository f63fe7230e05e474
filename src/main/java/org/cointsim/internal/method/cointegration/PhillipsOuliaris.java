package org.cointsim.internal.method.cointegration;

import java.util.List;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.SmoothingOptions;
import org.cointsim.internal.analysis.equation.Correction;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.NullDraws;
import org.cointsim.internal.analysis.equation.Statement;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.method.unitroot.UnitRootStatistics;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Taper;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Slot;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.internal.text.Lists;
import org.cointsim.model.EquationCase;
import org.ejml.simple.SimpleMatrix;

/**
 * Phillips and Ouliaris's (1990) Z_t and Z_α of the residuals of the first series on the others,
 * and their variance ratios P_u and P_z.
 */
public record PhillipsOuliaris() implements EquationDefinition.Source {
  private static final String PU = "pu";
  private static final String PZ = "pz";
  private static final String TITLE = "Phillips-Ouliaris test of no cointegration";

  @Override
  public String name() {
    return "phillips-ouliaris";
  }

  @Override
  public EquationDefinition define() {
    return ResidualTest.builder(this, TITLE, Correction.byBandwidth(1))
        .examples("examples/ppp.csv --bandwidth 12 --case const_drift")
        .gap(this::gap)
        .limit(UnitRootStatistics.limit().and(name() + ".h5"))
        .of(
            List.of(
                statistic(UnitRootStatistics.TAU, Tail.LOWER, "Z_t (tau)"),
                statistic(UnitRootStatistics.Z, Tail.LOWER, "Z_alpha (z)"),
                statistic(PU, Tail.UPPER, "P_u (pu)").byName(),
                statistic(PZ, Tail.UPPER, "P_z (pz)").byName()),
            new NullDraws(
                (key, series) -> false,
                key ->
                    key.statistic().usual()
                        && !key.own().contains(SmoothingOptions.TABLES.parameter()),
                20),
            PhillipsOuliaris::state);
  }

  private static Statement state(Plan plan, EquationSpec spec) {
    Statement statement =
        ResidualTest.state(
            plan,
            spec,
            (residuals, jumps) ->
                UnitRootStatistics.corrected(
                    plan,
                    spec,
                    plan.regress(
                        UnitRootStatistics.design(jumps.impulses(1, 0), 1).on(residuals.index())),
                    0));
    if (!spec.wantsMore() || plan.like().segments.any()) {
      return statement;
    }
    List<Regressor> fixed = plan.like().fixed(spec.deterministic());
    Slot<Ratios> ratios =
        plan.compute(
            run -> {
              try {
                return ratios(
                    run.variables(),
                    fixed,
                    new Taper(spec.smoothing().window(), statement.order(run).order()));
              } catch (InvalidInputException e) {
                return new Ratios(
                    Double.NaN,
                    Double.NaN,
                    Optional.of("pu and pz are left out: " + e.getMessage()));
              }
            });
    return statement
        .with(PU, run -> run.get(ratios).pu)
        .with(PZ, run -> run.get(ratios).pz)
        .details((run, computed) -> computed.noting(run.get(ratios).caution));
  }

  private record Ratios(double pu, double pz, Optional<String> caution) {}

  /**
   * Both are read from the long-run covariance of a VAR's errors, in units in which the series are
   * orthonormal and the first comes last.
   */
  private static Ratios ratios(Variables variables, List<Regressor> fixed, Taper taper) {
    int n = variables.size();
    int d = fixed.size();
    List<Regressor> levels = Lists.joined(Regressor.levels(1, n, 0), Regressor.levels(0, 1, 0));
    List<Regressor> columns =
        Lists.joined(
            fixed,
            Regressor.levels(0, n, 1),
            Regressor.differences(1, n, 0, 0),
            Regressor.differences(0, 1, 0, 0));
    SimpleMatrix var = variables.factor(columns, n, 1, variables.rows);
    SimpleMatrix slopes =
        Triangular.solve(
            var.extractMatrix(0, d + n, 0, d + n), var.extractMatrix(0, d + n, d + n, d + 2 * n));
    SimpleMatrix units =
        Triangular.solve(
            variables
                .factor(Lists.joined(fixed, levels), 1, 0, variables.rows)
                .extractMatrix(d, d + n, d, d + n),
            SimpleMatrix.identity(n));
    SimpleMatrix errors =
        LeastSquares.table(variables, columns)
            .mult(slopes.negative().concatRows(SimpleMatrix.identity(n)).mult(units));
    SimpleMatrix omega = taper.twoSided(Matrices.toRows(errors.transpose())).scale(variables.rows);
    return new Ratios(1 / omega.invert().get(n - 1, n - 1), omega.trace(), Optional.empty());
  }

  private Optional<String> gap(TableKey key) {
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

  private static TestStatistic statistic(String name, Tail tail, String label) {
    return TestStatistic.of(name, tail, TITLE + ": " + label).labelled(label);
  }
}
