package org.cointsim.internal.method.longrun;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Smoothing;
import org.cointsim.internal.regression.Taper;
import org.cointsim.internal.regression.Variables;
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
  /**
   * Regresses the first series on some columns, which hold the other series' levels. The first row
   * is lost.
   */
  static KernelCorrected of(
      Variables variables, List<Regressor> columns, Smoothing smoothing, boolean canonical) {
    int k = variables.size() - 1;
    int n = variables.rows - 1;
    variables.requireRoom(columns.size() + k + 3);
    LeastSquares ols = LeastSquares.of(variables, Regressor.level(0, 0), columns);
    double[][] e = shocks(variables, columns, ols.errors());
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

  /** Why the estimates may mislead, in a regression that may have seasonals or dummies. */
  List<String> cautions(boolean shortRun) {
    List<String> cautions = new ArrayList<>();
    if (SerialErrors.persistence(fit.errors()) > SerialErrors.PERSISTENT) {
      cautions.add(
          "the residuals are persistent, so some bias may remain and these standard errors may be too small; compare the error-correction estimator");
    }
    if (shortRun) {
      cautions.add(
          "the standard errors of seasonals and impulse dummies use the long-run variance, and are only a rough guide");
    }
    return cautions;
  }

  /**
   * From the second row on: the residuals, and the differences of the regressors net of the fixed
   * terms.
   */
  private static double[][] shocks(
      Variables variables, List<Regressor> columns, double[] residuals) {
    List<Regressor> fixed = columns.stream().filter(column -> !column.isStochastic()).toList();
    return IntStream.range(0, variables.size())
        .mapToObj(
            i -> {
              double[] x =
                  i == 0 || fixed.isEmpty()
                      ? variables.levels[i]
                      : LeastSquares.of(variables, Regressor.level(i, 0), fixed).errors();
              return IntStream.range(1, x.length)
                  .mapToDouble(t -> i == 0 ? residuals[t] : x[t] - x[t - 1])
                  .toArray();
            })
        .toArray(double[][]::new);
  }
}
