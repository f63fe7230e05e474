package org.cointsim.internal.linalg;

import org.ejml.simple.SimpleMatrix;

/**
 * Least squares of some columns on others that are independent.
 *
 * @param coefficients a row for each regressor and a column for each dependent variable
 * @param residuals a square matrix with the residuals' sums of squares and products
 */
public record Regression(SimpleMatrix coefficients, SimpleMatrix residuals) {
  /** Regresses y on x. */
  public static Regression of(SimpleMatrix y, SimpleMatrix x) {
    int k = x.getNumCols();
    int all = k + y.getNumCols();
    SimpleMatrix r = Triangular.of(Matrices.beside(x, y));
    SimpleMatrix top = Matrices.rows(r, 0, k);
    return new Regression(
        Triangular.solve(Matrices.columns(top, 0, k), Matrices.columns(top, k, all)),
        Matrices.columns(Matrices.rows(r, k, all), k, all));
  }
}
