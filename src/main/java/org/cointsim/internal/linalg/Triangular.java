package org.cointsim.internal.linalg;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.qr.QRDecompositionHouseholderColumn_DDRM;
import org.ejml.simple.SimpleMatrix;

/**
 * The triangular factor R of a QR decomposition, and what is solved with it.
 *
 * <p>R'R is X'X, so any regression among X's columns gives the same coefficients and sums of
 * squares on R's few rows as on X's many. That is how the estimators' cost stays linear in the
 * sample.
 */
public final class Triangular {
  private static final int ROWS_AT_A_TIME = 1024;

  private static final int FEW_COLUMNS = 32;

  private Triangular() {}

  /** The square factor of a matrix, whose columns may be dependent. */
  public static SimpleMatrix of(SimpleMatrix matrix) {
    DMatrixRMaj entries = matrix.getDDRM();
    if (isSmall(entries.numRows, entries.numCols)) {
      double[][] x = new double[entries.numCols][];
      for (int j = 0; j < x.length; j++) {
        x[j] = new double[entries.numRows];
        for (int i = 0; i < entries.numRows; i++) {
          x[j][i] = entries.unsafe_get(i, j);
        }
      }
      DMatrixRMaj factor = new DMatrixRMaj(x.length, x.length);
      if (reflect(x, entries.numRows, factor)) {
        return SimpleMatrix.wrap(factor);
      }
    }
    return inBlocks(entries.numRows, entries.numCols, entries::unsafe_get);
  }

  /** The square factor of a tall matrix, which is visited in blocks and never held whole. */
  public static SimpleMatrix of(int rows, int columns, Matrices.Entries entries) {
    return isSmall(rows, columns)
        ? of(Matrices.of(rows, columns, entries))
        : inBlocks(rows, columns, entries);
  }

  private static boolean isSmall(int rows, int columns) {
    return rows <= ROWS_AT_A_TIME && columns <= FEW_COLUMNS;
  }

  private static SimpleMatrix inBlocks(int rows, int columns, Matrices.Entries entries) {
    DMatrixRMaj factor = new DMatrixRMaj(columns, columns);
    DMatrixRMaj stack = new DMatrixRMaj(0, 0);
    QRDecompositionHouseholderColumn_DDRM qr = new QRDecompositionHouseholderColumn_DDRM();
    int step = Math.max(ROWS_AT_A_TIME, 4 * columns);
    for (int from = 0; from < rows && columns > 0; from += step) {
      int count = Math.min(step, rows - from);
      stack.reshape(count + columns, columns);
      for (int i = 0; i < count; i++) {
        for (int j = 0; j < columns; j++) {
          stack.unsafe_set(i, j, entries.at(from + i, j));
        }
      }
      System.arraycopy(factor.data, 0, stack.data, count * columns, columns * columns);
      // EJML reports a column of zeros as a failure, but skips it and leaves a valid factor.
      qr.decompose(stack);
      qr.getR(factor, true);
    }
    return SimpleMatrix.wrap(factor);
  }

  /**
   * Householder's reduction of a small matrix, with EJML's signs. A study's estimators spend most
   * of their time here, and EJML's care for scale costs more than the work.
   *
   * @return false if some column is zero, or of a size that needs that care
   */
  private static boolean reflect(double[][] x, int rows, DMatrixRMaj factor) {
    int columns = factor.numCols;
    for (int j = 0; j < Math.min(rows, columns); j++) {
      double[] u = x[j];
      double length = Math.sqrt(Columns.dot(u, u, j));
      if (!(length > 1e-130 && length < 1e130)) {
        return false;
      }
      double signed = u[j] < 0 ? -length : length;
      u[j] += signed;
      factor.unsafe_set(j, j, -signed);
      for (int k = j + 1; k < columns; k++) {
        Columns.subtract(x[k], Columns.dot(u, x[k], j) / (signed * u[j]), u);
        factor.unsafe_set(j, k, x[k][j]);
        x[k][j] = 0;
      }
    }
    return true;
  }

  /** R⁻¹ B, for an upper triangular R. */
  public static SimpleMatrix solve(SimpleMatrix r, SimpleMatrix b) {
    DMatrixRMaj upper = r.getDDRM();
    DMatrixRMaj x = b.getDDRM().copy();
    for (int i = upper.numRows - 1; i >= 0; i--) {
      for (int j = 0; j < x.numCols; j++) {
        double sum = x.unsafe_get(i, j);
        for (int k = i + 1; k < upper.numRows; k++) {
          sum -= upper.unsafe_get(i, k) * x.unsafe_get(k, j);
        }
        x.unsafe_set(i, j, sum / upper.unsafe_get(i, i));
      }
    }
    return SimpleMatrix.wrap(x);
  }

  /** R⁻¹ for the factor R of X: a matrix S with S S' = (X'X)⁻¹, and with X S orthonormal. */
  public static SimpleMatrix inverseRoot(SimpleMatrix x) {
    return solve(of(x), SimpleMatrix.identity(x.getNumCols()));
  }

  /** The logarithm of the determinant of X'X. */
  public static double logDeterminant(SimpleMatrix x) {
    SimpleMatrix r = of(x);
    return IntStream.range(0, r.getNumRows())
        .mapToDouble(i -> 2 * Math.log(Math.abs(r.get(i, i))))
        .sum();
  }

  /**
   * The first column of a factor that depends on those before it, whatever their scales.
   *
   * @param tolerance the share of its length that a column must keep after the others are taken out
   * @return the earlier columns that make it up and then the column itself, or nothing if all are
   *     independent
   */
  public static int[] firstDependence(SimpleMatrix r, double tolerance) {
    double[] lengths = Matrices.columnLengths(r);
    for (int j = 0; j < lengths.length; j++) {
      if (!(Math.abs(r.get(j, j)) > tolerance * lengths[j])) {
        int last = j;
        SimpleMatrix top = Matrices.rows(r, 0, j);
        SimpleMatrix weights = solve(Matrices.columns(top, 0, j), Matrices.columns(top, j, j + 1));
        return IntStream.rangeClosed(0, j)
            .filter(
                i ->
                    i == last
                        || Math.abs(weights.get(i, 0)) * lengths[i]
                            > 100 * tolerance * lengths[last])
            .toArray();
      }
    }
    return new int[0];
  }

  /**
   * Whether some column of a matrix depends on the others, in the sense of {@link
   * #firstDependence}.
   */
  public static boolean isDeficient(SimpleMatrix x, double tolerance) {
    return firstDependence(of(x), tolerance).length > 0;
  }
}
