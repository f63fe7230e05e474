package org.cointsim.internal.method.longrun;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.linalg.Columns;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.regression.Taper;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Run;
import org.cointsim.internal.simulate.plan.Slot;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Remedy;
import org.cointsim.model.EquationCase;
import org.ejml.simple.SimpleMatrix;

/**
 * Phillips and Hansen's (1990) fully modified OLS, or Park's (1992) canonical cointegrating
 * regression, as a plan. The first row is lost.
 */
final class KernelCorrected {
  private static final List<Regressor.Kind> PLAIN =
      List.of(Regressor.Kind.POLYNOMIAL, Regressor.Kind.SEASON);

  final Plan plan;

  /** The regression in levels. */
  final Design levels;

  private final LongRunSpec spec;

  /** The same beside the regressors' shocks. The few rows of its factor stand for the data's. */
  private final Slot<Solved> joint;

  private final Slot<Solved> ols;

  /** The residuals, and then those shocks. */
  private final Slot<double[][]> shocks;

  /** Regresses the first series on some columns, which hold the other series' levels. */
  KernelCorrected(Variables variables, List<Regressor> relation, LongRunSpec spec) {
    this.spec = spec;
    levels = Design.of(Regressor.level(0, 0), Lists.joined(relation, variables.seasonal()));
    variables.requireRoom(levels.regressors() + variables.size() + 2);
    plan = new Plan(variables);
    ols = plan.regress(levels);
    List<Regressor> all = Lists.led(plan.residuals(ols), shocks(variables));
    joint = plan.regress(levels.testing(all.subList(1, all.size())));
    shocks =
        plan.compute(
            run ->
                all.stream()
                    .map(each -> run.values(each, 1, variables.rows - 1))
                    .toArray(double[][]::new));
  }

  /** The weights of the long-run covariances. */
  Taper taper(Run run) {
    return spec.smoothing().taper(plan.like().rows - 1, run.get(shocks));
  }

  /** The estimates and a root of their covariance, beside the residuals of the uncorrected data. */
  LeastSquares fit(Run run) {
    int k = plan.like().size() - 1;
    int n = plan.like().rows - 1;
    int p = levels.regressors();
    SimpleMatrix r = run.get(joint).factor();
    SimpleMatrix z = Matrices.columns(r, 0, p);
    SimpleMatrix y = Matrices.columns(r, p + k, p + k + 1);
    SimpleMatrix first = new SimpleMatrix(run.get(ols).coefficients());
    SimpleMatrix e = Matrices.beside(y.minus(z.mult(first)), Matrices.columns(r, p, p + k));
    SimpleMatrix root = Triangular.of(e);
    if (Triangular.firstDependence(root, Math.sqrt(Variables.DEPENDENT)).length > 0) {
      throw new InvalidInputException(
          "the residuals and the regressors' differences are collinear; " + Remedy.LEAVE_ONE_OUT);
    }
    SimpleMatrix half = taper(run).oneSided(run.get(shocks));
    SimpleMatrix omega = half.plus(half.transpose()).minus(root.transpose().mult(root));
    SimpleMatrix given = given(omega, Matrices.columnLengths(root));
    // Δ's row for each regressor, in the place of its column.
    SimpleMatrix delta =
        Matrices.of(
            p,
            k + 1,
            (c, i) ->
                levels.given().get(c).isStochastic()
                    ? half.get(levels.given().get(c).index(), i)
                    : 0);
    SimpleMatrix purged = z.mult(first).plus(e.mult(given));
    boolean canonical = spec.estimator() == LongRunSpec.Estimator.CCR;
    SimpleMatrix inverse = Triangular.solve(root, SimpleMatrix.identity(k + 1));
    SimpleMatrix moved =
        canonical ? e.mult(inverse).mult(delta.mult(inverse).transpose()) : z.createLike();
    LeastSquares last =
        LeastSquares.of(Matrices.beside(z.minus(moved), purged.minus(moved.mult(first))));
    SimpleMatrix theta =
        canonical
            ? last.coefficients()
            : last.coefficients()
                .minus(last.root().mult(last.root().transpose().mult(delta.mult(given))));
    double[] values = run.values(Regressor.level(0, 0), 1, n);
    double[] residuals = values.clone();
    for (int c = 0; c < p; c++) {
      Columns.subtract(residuals, theta.get(c), run.values(levels.given().get(c), 1, n));
    }
    return new LeastSquares(
        theta,
        last.root().scale(Math.sqrt(given.dot(omega.mult(given)) / n)),
        new SimpleMatrix(values),
        new SimpleMatrix(residuals));
  }

  /**
   * The weights of the error given the regressors' shocks, in the long run. In the shocks' units,
   * their covariance can be inverted whatever the series' scales.
   */
  private static SimpleMatrix given(SimpleMatrix omega, double[] units) {
    int k = units.length - 1;
    SimpleMatrix g =
        Matrices.of(k, k, (i, j) -> omega.get(i + 1, j + 1) / units[i + 1] / units[j + 1])
            .solve(Matrices.of(k, 1, (i, j) -> omega.get(i + 1, 0) / units[i + 1]));
    return Matrices.of(k + 1, 1, (i, j) -> i == 0 ? 1 : -g.get(i - 1) / units[i]);
  }

  /** Why some estimates may mislead. */
  List<String> cautions(LeastSquares fit) {
    List<String> cautions = new ArrayList<>();

    if (SerialErrors.persistence(fit.errors()) > SerialErrors.PERSISTENT) {
      cautions.add(
          "the residuals are persistent, so some bias may remain and these standard errors may be too small; compare the error-correction estimator");
    }
    if (!plan.like().seasonal().isEmpty()) {
      cautions.add(
          "the standard errors of seasonals and impulse dummies use the long-run variance, and are only a rough guide");
    }
    return cautions;
  }

  /**
   * The differences of the regressors net of the fixed terms. Phillips and Hansen take trends and
   * seasonals out of the levels. A shift or a drift is taken out of the differences, since a random
   * walk's level says little of its size. An impulse is left in, or its coefficient would take up
   * the regressors' shocks.
   */
  private List<Regressor> shocks(Variables variables) {
    boolean drift = spec.terms().deterministic() == EquationCase.CONST_DRIFT;
    List<Regressor> fixed =
        levels.given().stream()
            .filter(column -> !column.isStochastic() && !isImpulses(variables, column))
            .toList();
    boolean inLevels =
        !drift
            && !fixed.isEmpty()
            && fixed.stream().allMatch(column -> PLAIN.contains(column.kind()));
    List<double[]> basis = new ArrayList<>();
    List<Regressor> changes = new ArrayList<>();
    for (Regressor column :
        inLevels
            ? List.<Regressor>of()
            : Lists.joined(fixed, Regressor.polynomials(drift ? 2 : 0))) {
      double[] steps = steps(variables, variables.values(column));
      double length = Columns.dot(steps, steps);
      basis.forEach(earlier -> Columns.sweep(steps, earlier));
      if (Columns.dot(steps, steps) > Variables.DEPENDENT * length) {
        basis.add(steps);
        changes.add(
            Regressor.difference(
                plan.sum(variables.name(column), List.of(column), List.of(1.0)).index(), 0));
      }
    }
    List<Regressor> all = new ArrayList<>();
    for (int i = 1; i < variables.size(); i++) {
      Regressor step = Regressor.difference(i, 0);
      all.add(
          inLevels
              ? Regressor.difference(
                  plan.residuals(
                          variables.names.get(i),
                          plan.regress(Design.of(Regressor.level(i, 0), fixed)))
                      .index(),
                  0)
              : plan.residuals(variables.name(step), plan.regress(Design.of(step, changes))));
    }
    return all;
  }

  /** Whether a column is a dummy that is zero but for a few brief spells. */
  private static boolean isImpulses(Variables variables, Regressor column) {
    IntToDoubleFunction values = variables.values(column);
    long set = IntStream.range(0, variables.rows).filter(t -> values.applyAsDouble(t) != 0).count();
    return column.kind() == Regressor.Kind.DUMMY
        && set <= 2 + variables.rows / 20
        && set <= Arrays.stream(steps(variables, values)).filter(step -> step != 0).count();
  }

  private static double[] steps(Variables variables, IntToDoubleFunction values) {
    return IntStream.range(1, variables.rows)
        .mapToDouble(t -> values.applyAsDouble(t) - values.applyAsDouble(t - 1))
        .toArray();
  }
}
