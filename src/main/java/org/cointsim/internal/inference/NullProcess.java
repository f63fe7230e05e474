package org.cointsim.internal.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cointsim.internal.linalg.Columns;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.LevelsForm;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Run;
import org.cointsim.internal.text.Numbers;
import org.ejml.data.DMatrixRMaj;
import org.ejml.simple.SimpleMatrix;

/**
 * A model that was estimated under a null hypothesis, as a rule that makes its series again: y_t =
 * Σ A_i y_{t−i} + offset_t + ε_t. Matrices have a column for each series.
 *
 * @param lags the matrices A_i
 * @param initial the rows before the first observation
 * @param offsets what the deterministic terms, dummies and weakly exogenous series add to each row
 * @param residuals the rows ε_t
 * @param wild the rows that a wild bootstrap takes in their place
 */
public record NullProcess(
    List<SimpleMatrix> lags,
    SimpleMatrix initial,
    SimpleMatrix offsets,
    SimpleMatrix residuals,
    SimpleMatrix wild) {
  /** A repeated unit root, or a leverage of 1, is found only to about this accuracy. */
  private static final double ROUNDING = 1e-6;

  /** One whose wild bootstrap takes the residuals as they are. */
  public NullProcess(
      List<SimpleMatrix> lags, SimpleMatrix initial, SimpleMatrix offsets, SimpleMatrix residuals) {
    this(lags, initial, offsets, residuals, residuals);
  }

  /** That of a regression on some data, at an order in levels. */
  public static NullProcess of(Variables data, Design design, int order, double[][] coefficients) {
    return of(new Plan(data).run(), design, order, data.rows - order, coefficients);
  }

  /** That of a regression which a run has solved in some rows, but with any coefficients. */
  public static NullProcess of(Run run, Solved fit, int rows, double[][] coefficients) {
    return of(run, fit.design(), rows - fit.observations(), fit.observations(), coefficients);
  }

  /** Each of the first series has an equation, for its level or its difference. */
  private static NullProcess of(
      Run run, Design design, int order, int count, double[][] coefficients) {
    int n = coefficients.length;
    Regressor.Kind explained = design.dependent().get(0).kind();
    double[][] lags = new double[order][n * n];
    double[][] initial = new double[n][];
    double[][] offsets = new double[n][count];
    double[][] residuals = new double[n][];
    for (int i = 0; i < n; i++) {
      lags[0][i * n + i] = explained == Regressor.Kind.DIFFERENCE ? 1 : 0;
      initial[i] = run.values(Regressor.level(i, 0), 0, order);
      residuals[i] = run.values(new Regressor(explained, i, 0), order, count);
    }
    for (int c = 0; c < coefficients[0].length; c++) {
      Regressor column = design.regressor(c);
      double[] values = run.values(column, order, count);
      for (int i = 0; i < n; i++) {
        double weight = coefficients[i][c];
        Columns.subtract(residuals[i], weight, values);
        if (!column.isStochastic() || column.index() >= n) {
          Columns.subtract(offsets[i], -weight, values);
          continue;
        }
        lags[column.lag() - 1][i * n + column.index()] += weight;
        if (column.kind() == Regressor.Kind.DIFFERENCE) {
          lags[column.lag()][i * n + column.index()] -= weight;
        }
      }
    }
    List<SimpleMatrix> matrices = new ArrayList<>();
    for (double[] lag : lags) {
      matrices.add(SimpleMatrix.wrap(DMatrixRMaj.wrap(n, n, lag)));
    }
    return new NullProcess(
        matrices,
        Matrices.ofColumns(initial),
        Matrices.ofColumns(offsets),
        Matrices.ofColumns(residuals));
  }

  /**
   * The errors of predicting each row from a fit to the others, which are the residuals over one
   * less their leverages. Many lags fit the rows of largest variance too well, and the residuals
   * themselves then understate a change in the variance. A row that a dummy fits keeps none.
   */
  public static SimpleMatrix predictionErrors(SimpleMatrix residuals, SimpleMatrix regressors) {
    if (regressors.getNumCols() == 0) {
      return residuals;
    }
    double[] roots = Matrices.rowLengths(Matrices.orthonormal(regressors));
    return Matrices.scaleRows(
        residuals, t -> roots[t] > 1 - ROUNDING ? 0 : 1 / (1 - roots[t] * roots[t]));
  }

  /** The same rule with other shocks for a wild bootstrap. */
  public NullProcess with(SimpleMatrix shocks) {
    return new NullProcess(lags, initial, offsets, residuals, shocks);
  }

  /** The modulus of its largest root. */
  public double largestRoot() {
    return lags.isEmpty() ? 0 : LevelsForm.roots(lags, Matrices.columnLengths(residuals))[0][2];
  }

  /** Words for that root, if it is explosive. */
  public Optional<String> explosiveRoot() {
    double root = largestRoot();
    return root > 1 + ROUNDING
        ? Optional.of("an explosive root of modulus " + Numbers.fixed(root, 4))
        : Optional.empty();
  }
}
