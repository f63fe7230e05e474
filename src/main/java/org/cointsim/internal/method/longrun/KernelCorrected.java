package org.cointsim.internal.method.longrun;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.regression.LaggedProducts;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Smoothing;
import org.cointsim.internal.regression.Taper;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Remedy;
import org.ejml.simple.SimpleMatrix;

/**
 * Phillips and Hansen's (1990) fully modified OLS, or Park's (1992) canonical cointegrating
 * regression.
 *
 * @param fit the estimates, beside the residuals of the uncorrected data
 * @param scale the root of the errors' long-run variance, given the regressors' shocks
 * @param taper the weights of the long-run covariances
 */
record KernelCorrected(LeastSquares fit, double scale, Taper taper) {
  private static final List<Regressor.Kind> PLAIN =
      List.of(Regressor.Kind.POLYNOMIAL, Regressor.Kind.SEASON);

  /**
   * Regresses the first series on some columns, which hold the other series' levels. The first row
   * is lost.
   *
   * @param drift whether the other series drift although the columns have no trend
   */
  static KernelCorrected of(
      Variables variables,
      List<Regressor> columns,
      Smoothing smoothing,
      boolean canonical,
      boolean drift) {
    int k = variables.size() - 1;
    int n = variables.rows - 1;
    variables.requireRoom(columns.size() + k + 3);
    LeastSquares ols = LeastSquares.of(variables, Regressor.level(0, 0), columns);
    double[][] e = shocks(variables, columns, ols.errors(), drift);
    // In units of the shocks, the covariances can be inverted whatever the series' scales.
    double[] units = Matrices.rowLengths(Matrices.ofRows(e));
    Arrays.setAll(e, i -> Arrays.stream(e[i]).map(value -> value / units[i]).toArray());
    SimpleMatrix shocks = Matrices.ofRows(e).transpose();
    if (Triangular.firstDependence(Triangular.of(shocks), Math.sqrt(Variables.DEPENDENT)).length
        > 0) {
      throw new InvalidInputException(
          "the residuals and the regressors' differences are collinear; " + Remedy.LEAVE_ONE_OUT);
    }
    Taper taper = smoothing.taper(n, e);
    SimpleMatrix omega = taper.twoSided(e);
    SimpleMatrix g =
        omega.extractMatrix(1, k + 1, 1, k + 1).solve(omega.extractMatrix(1, k + 1, 0, 1));
    SimpleMatrix given = Matrices.of(k + 1, 1, (i, j) -> units[0] * (i == 0 ? 1 : -g.get(i - 1)));
    // Δ's row for each regressor, in the place of its column.
    SimpleMatrix delta =
        Matrices.of(
                columns.size(),
                k + 1,
                (c, i) -> i > 0 && columns.get(c).equals(Regressor.level(i, 0)) ? units[i] : 0)
            .mult(taper.oneSided(e));

    SimpleMatrix z = Matrices.rows(LeastSquares.table(variables, columns), 1, n + 1);
    SimpleMatrix y = Matrices.rows(ols.dependent(), 1, n + 1);
    SimpleMatrix purged = y.minus(Matrices.columns(shocks, 1, k + 1).mult(g).scale(units[0]));
    SimpleMatrix moved =
        canonical
            ? shocks.mult(shocks.transpose().mult(shocks).solve(delta.transpose()))
            : z.scale(0);
    LeastSquares last =
        LeastSquares.of(z.minus(moved).concatColumns(purged.minus(moved.mult(ols.coefficients()))));
    SimpleMatrix theta =
        canonical
            ? last.coefficients()
            : last.coefficients()
                .minus(last.root().mult(last.root().transpose().mult(delta.mult(given))));
    return new KernelCorrected(
        new LeastSquares(theta, last.root(), y, y.minus(z.mult(theta))),
        Math.sqrt(given.dot(omega.mult(given)) / n),
        taper);
  }

  /** Why the estimates may mislead. */
  List<String> cautions(Variables variables) {
    List<String> cautions = new ArrayList<>();

    if (SerialErrors.persistence(fit.errors()) > SerialErrors.PERSISTENT) {
      cautions.add(
          "the residuals are persistent, so some bias may remain and these standard errors may be too small; compare the error-correction estimator");
    }
    if (!variables.seasonal().isEmpty()) {
      cautions.add(
          "the standard errors of seasonals and impulse dummies use the long-run variance, and are only a rough guide");
    }
    return cautions;
  }

  /**
   * From the second row on: the residuals, and the differences of the regressors net of the fixed
   * terms. Phillips and Hansen take trends and seasonals out of the levels. A shift or a drift is
   * taken out of the differences, since a random walk's level says little of its size. An impulse
   * is left in, or its coefficient would take up the regressors' shocks.
   */
  private static double[][] shocks(
      Variables variables, List<Regressor> columns, double[] residuals, boolean drift) {
    List<Regressor> fixed =
        columns.stream()
            .filter(column -> !column.isStochastic() && !isImpulses(variables, column))
            .toList();
    boolean inLevels =
        !drift
            && !fixed.isEmpty()
            && fixed.stream().allMatch(column -> PLAIN.contains(column.kind()));
    List<double[]> basis = new ArrayList<>();
    for (Regressor column :
        inLevels
            ? List.<Regressor>of()
            : Lists.joined(fixed, Regressor.polynomials(drift ? 2 : 0))) {
      double[] steps = steps(variables, variables.values(column));
      double length = dot(steps, steps);
      if (dot(purge(steps, basis), steps) > Variables.DEPENDENT * length) {
        basis.add(steps);
      }
    }
    double[][] e = new double[variables.size()][];
    e[0] = Arrays.copyOfRange(residuals, 1, residuals.length);
    for (int i = 1; i < e.length; i++) {
      double[] x =
          inLevels
              ? LeastSquares.of(variables, Regressor.level(i, 0), fixed).errors()
              : variables.levels[i];
      e[i] = purge(steps(variables, t -> x[t]), basis);
    }
    return e;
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

  /** Takes some orthogonal vectors out of another, in place. */
  private static double[] purge(double[] values, List<double[]> basis) {
    for (double[] vector : basis) {
      double weight = dot(values, vector) / dot(vector, vector);
      Arrays.setAll(values, t -> values[t] - weight * vector[t]);
    }
    return values;
  }

  private static double dot(double[] a, double[] b) {
    return LaggedProducts.dot(a, 0, b, 0, a.length);
  }
}
