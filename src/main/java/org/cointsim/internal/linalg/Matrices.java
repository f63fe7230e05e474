package org.cointsim.internal.linalg;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;
import org.ejml.simple.SimpleMatrix;

/** Small operations that {@link SimpleMatrix} lacks. All of them allow a dimension of zero. */
public final class Matrices {
  private Matrices() {}

  /** The matrix with an entry for each row and column. */
  public static SimpleMatrix of(int rows, int columns, Entries entries) {
    DMatrixRMaj matrix = new DMatrixRMaj(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        matrix.unsafe_set(i, j, entries.at(i, j));
      }
    }
    return SimpleMatrix.wrap(matrix);
  }

  /** Some matrices of equal height, side by side. */
  public static SimpleMatrix beside(SimpleMatrix left, SimpleMatrix right) {
    DMatrixRMaj first = left.getDDRM();
    DMatrixRMaj second = right.getDDRM();
    DMatrixRMaj both = new DMatrixRMaj(first.numRows, first.numCols + second.numCols);
    copy(first, 0, both, 0, first.numCols);
    copy(second, 0, both, first.numCols, second.numCols);
    return SimpleMatrix.wrap(both);
  }

  /** Some matrices of equal width, one above the other. */
  public static SimpleMatrix above(SimpleMatrix top, SimpleMatrix bottom) {
    return beside(top.transpose(), bottom.transpose()).transpose();
  }

  /** The columns from one up to, but not including, another. */
  public static SimpleMatrix columns(SimpleMatrix matrix, int from, int to) {
    Objects.checkFromToIndex(from, to, matrix.getNumCols());
    DMatrixRMaj part = new DMatrixRMaj(matrix.getNumRows(), to - from);
    copy(matrix.getDDRM(), from, part, 0, to - from);
    return SimpleMatrix.wrap(part);
  }

  /** The rows from one up to, but not including, another. */
  public static SimpleMatrix rows(SimpleMatrix matrix, int from, int to) {
    Objects.checkFromToIndex(from, to, matrix.getNumRows());
    DMatrixRMaj part = new DMatrixRMaj(to - from, matrix.getNumCols());
    System.arraycopy(matrix.getDDRM().data, from * part.numCols, part.data, 0, part.data.length);
    return SimpleMatrix.wrap(part);
  }

  /** Copies some columns. A study's estimators cut and join millions of small matrices. */
  private static void copy(DMatrixRMaj from, int first, DMatrixRMaj to, int place, int count) {
    for (int i = 0; i < to.numRows && count > 0; i++) {
      System.arraycopy(from.data, i * from.numCols + first, to.data, i * to.numCols + place, count);
    }
  }

  /** The rows with some indices. */
  public static SimpleMatrix rows(SimpleMatrix matrix, int[] indices) {
    return of(indices.length, matrix.getNumCols(), (i, j) -> matrix.get(indices[i], j));
  }

  /** The matrix with each row multiplied by a factor. */
  public static SimpleMatrix scaleRows(SimpleMatrix matrix, IntToDoubleFunction factor) {
    return of(
        matrix.getNumRows(),
        matrix.getNumCols(),
        (i, j) -> matrix.get(i, j) * factor.applyAsDouble(i));
  }

  /** The Euclidean length of each column. */
  public static double[] columnLengths(SimpleMatrix matrix) {
    double[] lengths = new double[matrix.getNumCols()];
    for (int j = 0; j < lengths.length; j++) {
      // Scaled by its largest entry, no square can overflow.
      double largest = 0;
      for (int i = 0; i < matrix.getNumRows(); i++) {
        largest = Math.max(largest, Math.abs(matrix.get(i, j)));
      }
      double sum = 0;
      for (int i = 0; largest > 0 && i < matrix.getNumRows(); i++) {
        double share = matrix.get(i, j) / largest;
        sum += share * share;
      }
      lengths[j] = largest * Math.sqrt(sum);
    }
    return lengths;
  }

  /** The Euclidean length of each row. */
  public static double[] rowLengths(SimpleMatrix matrix) {
    return columnLengths(matrix.transpose());
  }

  /** An orthonormal basis of the vectors orthogonal to some independent columns. */
  public static SimpleMatrix complement(SimpleMatrix matrix) {
    return columns(completed(matrix), matrix.getNumCols(), matrix.getNumRows());
  }

  /**
   * An orthogonal matrix whose leading columns span those of some independent columns, one by one.
   */
  public static SimpleMatrix completed(SimpleMatrix matrix) {
    int n = matrix.getNumRows();
    if (matrix.getNumCols() == 0) {
      return SimpleMatrix.identity(n);
    }
    QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr(n, matrix.getNumCols());
    if (!qr.decompose(matrix.copy().getDDRM())) {
      throw new ArithmeticException("dependent columns have no complement of the expected size");
    }
    return SimpleMatrix.wrap(qr.getQ(null, false));
  }

  /**
   * A basis of the vectors orthogonal to some independent columns, found in the units in which row
   * i is multiplied by {@code units[i]}. Rows of very different sizes then lose no digits.
   */
  public static SimpleMatrix complement(SimpleMatrix matrix, double[] units) {
    return scaleRows(complement(scaleRows(matrix, i -> units[i])), i -> units[i]);
  }

  /** The inverse of a square matrix's transpose, found in such units. */
  public static SimpleMatrix dual(SimpleMatrix matrix, double[] units) {
    SimpleMatrix inverse =
        Regression.of(SimpleMatrix.identity(units.length), scaleRows(matrix, i -> units[i]))
            .coefficients();
    return scaleRows(inverse.transpose(), i -> units[i]);
  }

  /** An orthonormal basis of the span of some independent columns. */
  public static SimpleMatrix orthonormal(SimpleMatrix matrix) {
    return matrix.mult(Triangular.inverseRoot(matrix));
  }

  /** The columns of the identity matrix of a size that have some indices. */
  public static SimpleMatrix unitVectors(int size, int[] indices) {
    return of(size, indices.length, (i, j) -> indices[j] == i ? 1 : 0);
  }

  /** The product of each number of one list, by row, with each of another, by column. */
  public static SimpleMatrix outer(double[] rows, double[] columns) {
    return of(rows.length, columns.length, (i, j) -> rows[i] * columns[j]);
  }

  /** Some matrices of one shape, each with its entries row by row in one column. */
  public static SimpleMatrix flattened(int entries, List<SimpleMatrix> matrices) {
    return of(entries, matrices.size(), (i, j) -> matrices.get(j).get(i));
  }

  /** A copy of an array of one row or more, which may have no columns. */
  public static SimpleMatrix ofRows(double[][] rows) {
    return of(rows.length, rows[0].length, (i, j) -> rows[i][j]);
  }

  /** A copy of an array of one column or more. */
  public static SimpleMatrix ofColumns(double[][] columns) {
    DMatrixRMaj matrix = new DMatrixRMaj(columns[0].length, columns.length);
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i < columns[j].length; i++) {
        matrix.data[i * columns.length + j] = columns[j][i];
      }
    }
    return SimpleMatrix.wrap(matrix);
  }

  /** A copy as an array of rows. */
  public static double[][] toRows(SimpleMatrix matrix) {
    double[][] rows = new double[matrix.getNumRows()][matrix.getNumCols()];
    for (int i = 0; i < rows.length; i++) {
      int row = i;
      Arrays.setAll(rows[i], j -> matrix.get(row, j));
    }
    return rows;
  }

  /** The entries of a matrix. */
  @FunctionalInterface
  public interface Entries {
    /** The entry in row i and column j. */
    double at(int i, int j);
  }
}
