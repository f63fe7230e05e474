package org.cointsim.internal.method.cointegration;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.SmoothingOptions;
import org.cointsim.internal.analysis.equation.Correction;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.NullDraws;
import org.cointsim.internal.analysis.equation.Statement;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.linalg.Columns;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.method.unitroot.UnitRootStatistics;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.regression.Taper;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Run;
import org.cointsim.internal.simulate.plan.Slot;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.internal.text.Lists;
import org.cointsim.model.EquationCase;
import org.cointsim.model.LagWindow;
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
    plan.optionalFromHere();
    Slot<SimpleMatrix> omega = covariance(plan, spec, statement);
    Function<Run, Optional<String>> caution =
        run -> {
          try {
            run.get(omega);
            return Optional.empty();
          } catch (InvalidInputException e) {
            return Optional.of("pu and pz are left out: " + e.getMessage());
          }
        };
    int last = plan.like().size() - 1;
    return statement
        .with(
            PU,
            run ->
                caution.apply(run).isPresent()
                    ? Double.NaN
                    : 1 / run.get(omega).invert().get(last, last))
        .with(PZ, run -> caution.apply(run).isPresent() ? Double.NaN : run.get(omega).trace())
        .details((run, computed) -> computed.noting(caution.apply(run)));
  }

  /**
   * The long-run covariance of a VAR's errors, from which both ratios are read. In its units the
   * series are orthonormal, and the first comes last.
   */
  private static Slot<SimpleMatrix> covariance(Plan plan, EquationSpec spec, Statement statement) {
    int n = plan.like().size();
    int rows = plan.like().rows;
    List<Regressor> fixed = plan.like().fixed(spec.deterministic());
    List<Regressor> lagged = Lists.joined(fixed, Regressor.levels(0, n, 1));
    List<Regressor> steps =
        Lists.joined(Regressor.differences(1, n, 0, 0), Regressor.differences(0, 1, 0, 0));
    // This refuses errors that are collinear.
    plan.regress(new Design(lagged, List.of(), steps));
    List<Regressor> errors =
        Lists.map(steps, step -> plan.residuals(plan.regress(Design.of(step, lagged))));
    Slot<Solved> levels =
        plan.regress(Design.of(Regressor.level(0, 0), ResidualTest.regressors(spec, plan.like())));
    LagWindow window = spec.smoothing().window();
    return plan.compute(
        run -> {
          double[][] e = new double[n][];
          Arrays.setAll(e, i -> run.values(errors.get(i), 1, rows - 1));
          Columns.divide(
              e,
              Matrices.toRows(
                  Matrices.of(
                      n, n, (j, i) -> run.get(levels).at(fixed.size() + i, fixed.size() + j))));
          return new Taper(window, statement.order(run).order()).twoSided(e).scale(rows);
        });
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
