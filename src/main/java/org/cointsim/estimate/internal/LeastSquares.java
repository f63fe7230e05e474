package org.cointsim.estimate.internal;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.cointsim.linalg.internal.Matrices;
import org.cointsim.linalg.internal.Triangular;
import org.ejml.simple.SimpleMatrix;

/**
 * One equation by ordinary least squares.
 *
 * @param coefficients one for each regressor
 * @param root a matrix S with S S' = (X'X)⁻¹
 * @param dependent the values that were explained
 * @param residuals what is left of them
 */
public record LeastSquares(
    SimpleMatrix coefficients, SimpleMatrix root, SimpleMatrix dependent, SimpleMatrix residuals) {
  /** Regresses a column on others, in every row that has them all. */
  public static LeastSquares of(Panel panel, Regressor dependent, List<Regressor> regressors) {
    List<Regressor> columns = Regressor.join(regressors, List.of(dependent));
    int from = presample(columns);
    int to = panel.rows - leads(columns);
    return solved(panel.factor(columns, 1, from, to), table(panel, columns));
  }

  /** Regresses the last column of a matrix on the others, which must be independent. */
  static LeastSquares of(SimpleMatrix table) {
    return solved(Triangular.of(table), table);
  }

  /** Some columns, in every row that has them all. */
  static SimpleMatrix table(Panel panel, List<Regressor> columns) {
    int from = presample(columns);
    IntToDoubleFunction[] values =
        columns.stream().map(panel::values).toArray(IntToDoubleFunction[]::new);
    return Matrices.of(
        panel.rows - from - leads(columns),
        values.length,
        (t, j) -> values[j].applyAsDouble(from + t));
  }

  /** The first rows, which some columns use up. */
  static int presample(List<Regressor> columns) {
    return columns.stream().mapToInt(Regressor::reach).max().orElse(0);
  }

  /** The last rows, which some columns use up. */
  static int leads(List<Regressor> columns) {
    return columns.stream().mapToInt(column -> Math.max(0, -column.lag())).max().orElse(0);
  }

  /** The last column of a matrix, less the others times their coefficients. */
  static SimpleMatrix residuals(SimpleMatrix table, SimpleMatrix coefficients) {
    int k = coefficients.getNumRows();
    return table.mult(Matrices.of(k + 1, 1, (i, j) -> i == k ? 1 : -coefficients.get(i)));
  }

  private static LeastSquares solved(SimpleMatrix factor, SimpleMatrix table) {
    int k = table.getNumCols() - 1;
    SimpleMatrix top = Matrices.rows(factor, 0, k);
    SimpleMatrix r = Matrices.columns(top, 0, k);
    SimpleMatrix coefficients = Triangular.solve(r, Matrices.columns(top, k, k + 1));
    return new LeastSquares(
        coefficients,
        Triangular.solve(r, SimpleMatrix.identity(k)),
        Matrices.columns(table, k, k + 1),
        residuals(table, coefficients));
  }

  /** A copy of the residuals. */
  public double[] errors() {
    return residuals.getDDRM().data.clone();
  }

  int observations() {
    return residuals.getNumRows();
  }

  int freedom() {
    return observations() - coefficients.getNumRows();
  }

  /** A root of the textbook covariance matrix, s² (X'X)⁻¹. */
  SimpleMatrix classicalRoot() {
    return root.scale(residuals.normF() / Math.sqrt(freedom()));
  }
}
