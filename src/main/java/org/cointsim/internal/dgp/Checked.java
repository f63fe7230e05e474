package org.cointsim.internal.dgp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.regression.LevelsForm;
import org.cointsim.internal.text.Numbers;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.ejml.simple.SimpleMatrix;

/** Users' matrices, checked and copied. Each method throws {@link InvalidInputException}. */
final class Checked {
  /** A repeated unit root is found only to about this accuracy. */
  private static final double ROUNDING = 1e-6;

  private Checked() {}

  /** A matrix of any shape that has entries. */
  static SimpleMatrix matrix(String name, double[][] rows) {
    if (rows.length == 0 || rows[0].length == 0) {
      throw new InvalidInputException(name + " is empty; give it one number or more");
    }
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].length != rows[0].length) {
        throw new InvalidInputException(
            "row "
                + (i + 1)
                + " of "
                + name
                + " has "
                + Numbers.counted(rows[i].length, "number")
                + " and row 1 has "
                + rows[0].length
                + "; give every row the same length");
      }
      if (!Arrays.stream(rows[i]).allMatch(Double::isFinite)) {
        throw new InvalidInputException(
            name + " has an entry that is not finite; give it a number");
      }
    }
    return new SimpleMatrix(rows);
  }

  /** A matrix of a shape, whose reason {@code why} gives. */
  static SimpleMatrix matrix(String name, double[][] rows, int height, int width, String why) {
    SimpleMatrix matrix = matrix(name, rows);
    if (matrix.getNumRows() != height || matrix.getNumCols() != width) {
      throw new InvalidInputException(
          name
              + " is "
              + matrix.getNumRows()
              + " x "
              + matrix.getNumCols()
              + " but must be "
              + height
              + " x "
              + width
              + ": "
              + why);
    }
    return matrix;
  }

  /** Square matrices with a row and a column for each of {@code what}. */
  static List<SimpleMatrix> squares(
      String name, List<double[][]> matrices, int order, String what) {
    return matrices.stream()
        .map(rows -> matrix(name, rows, order, order, "a row and a column for each " + what))
        .toList();
  }

  /** A column with an entry for each of {@code what}. */
  static SimpleMatrix vector(String name, double[] values, int length, String what) {
    if (values.length != length) {
      throw new InvalidInputException(
          name
              + " has "
              + Numbers.counted(values.length, "number")
              + " but needs "
              + length
              + ": one for each "
              + what);
    }
    return length == 0 ? new SimpleMatrix(0, 1) : matrix(name, new double[][] {values}).transpose();
  }

  /** The lower Cholesky factor of a covariance matrix. */
  static SimpleMatrix root(SimpleMatrix covariance) {
    int n = covariance.getNumRows();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        if (Math.abs(covariance.get(i, j) - covariance.get(j, i))
            > 1e-9 * Math.sqrt(Math.abs(covariance.get(i, i) * covariance.get(j, j)))) {
          throw new InvalidInputException(
              "covariance is not symmetric: row "
                  + (i + 1)
                  + ", column "
                  + (j + 1)
                  + " differs from its mirror image; make them equal");
        }
      }
    }
    CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(n, true);
    if (cholesky.decompose(covariance.copy().getDDRM())) {
      SimpleMatrix root = SimpleMatrix.wrap(cholesky.getT(null));
      if (IntStream.range(0, n)
          .allMatch(i -> root.get(i, i) > 1e-7 * Math.sqrt(covariance.get(i, i)))) {
        return root;
      }
    }
    throw new InvalidInputException(
        "covariance is not positive definite; make each variance positive, and the correlations weaker");
  }

  /** Refuses an autoregression with a root outside the unit circle. */
  static void notExplosive(List<SimpleMatrix> lags, double[] sizes, String remedy) {
    double largest = LevelsForm.roots(lags, sizes)[0][2];
    if (largest > 1 + ROUNDING) {
      throw new InvalidInputException(
          "the process is explosive: its largest root has modulus "
              + Numbers.significant(largest, 7)
              + ", above 1; "
              + remedy);
    }
  }

  /** Refuses an autoregression with a root on or outside the unit circle. */
  static void stationary(List<SimpleMatrix> lags, double[] sizes) {
    double largest = lags.isEmpty() ? 0 : LevelsForm.roots(lags, sizes)[0][2];
    if (largest > 1 - ROUNDING) {
      throw new InvalidInputException(
          "ar is "
              + (largest > 1 + ROUNDING ? "explosive" : "not stationary")
              + ": its largest root has modulus "
              + Numbers.significant(largest, 7)
              + "; make its coefficients smaller, so that every root is below 1");
    }
  }

  /** Sizes that treat n series alike. */
  static double[] ones(int n) {
    return DoubleStream.generate(() -> 1).limit(n).toArray();
  }
}
