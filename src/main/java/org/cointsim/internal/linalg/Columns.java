package org.cointsim.internal.linalg;

import java.util.Arrays;

/**
 * Factorisations of a matrix that is held as an array of columns. They work in place and allocate
 * nothing, for code that runs once in every replication, and their errors do not depend on the
 * columns' scales.
 */
public final class Columns {
  /** Columns with a smaller cosine need no rotation. */
  public static final double ORTHOGONAL = 1e-15;

  public static final int MOST_SWEEPS = 60;

  private Columns() {}

  /** The inner product of two columns. */
  public static double dot(double[] a, double[] b) {
    return dot(a, b, 0);
  }

  /** The same, with the same digits, where one of them is zero above a row. */
  static double dot(double[] a, double[] b, int row) {
    double even = 0;
    double odd = 0;
    int i = row & -2;
    for (; i + 1 < a.length; i += 2) {
      even += a[i] * b[i];
      odd += a[i + 1] * b[i + 1];
    }
    return even + odd + (i < a.length ? a[i] * b[i] : 0);
  }

  /** A new column of the differences between neighbours. */
  public static double[] steps(double[] values) {
    double[] steps = new double[Math.max(0, values.length - 1)];
    Arrays.setAll(steps, t -> values[t + 1] - values[t]);
    return steps;
  }

  /** Fills {@code r} with the columns of R in X = QR, by modified Gram-Schmidt. Overwrites X. */
  public static void factor(double[][] x, double[][] r) {
    for (int j = 0; j < x.length; j++) {
      double square = dot(x[j], x[j]);
      r[j][j] = Math.sqrt(square);
      for (int k = j + 1; k < x.length; k++) {
        double weight = square > 0 ? dot(x[j], x[k]) / square : 0;
        subtract(x[k], weight, x[j]);
        r[k][j] = weight * r[j][j];
        r[j][k] = 0;
      }
    }
  }

  /** Regresses x out of y, in place, and returns the coefficient. */
  public static double sweep(double[] y, double[] x) {
    double weight = dot(x, y) / dot(x, x);
    subtract(y, weight, x);
    return weight;
  }

  /** Replaces X by X R⁻¹, for an upper triangular R. */
  public static void divide(double[][] x, double[][] r) {
    for (int j = 0; j < x.length; j++) {
      for (int k = 0; k < j; k++) {
        subtract(x[j], r[j][k], x[k]);
      }
      for (int i = 0; i < x[j].length; i++) {
        x[j][i] /= r[j][j];
      }
    }
  }

  /**
   * Fills {@code values} with the rising eigenvalues of X′X, by one-sided Jacobi. X becomes U Σ, in
   * no order.
   */
  public static void squaredSingularValues(double[][] x, double[] values) {
    boolean rotated = true;
    for (int sweep = 0; rotated && sweep < MOST_SWEEPS; sweep++) {
      rotated = false;
      for (int j = 1; j < x.length; j++) {
        for (int k = 0; k < j; k++) {
          rotated |= makeOrthogonal(x[k], x[j]);
        }
      }
    }
    for (int j = 0; j < x.length; j++) {
      values[j] = dot(x[j], x[j]);
    }
    Arrays.sort(values);
  }

  /** Takes a multiple of a column from another, in place. */
  public static void subtract(double[] from, double weight, double[] column) {
    for (int i = 0; i < from.length; i++) {
      from[i] -= weight * column[i];
    }
  }

  /** Rotates two columns, and tells whether they needed it. */
  private static boolean makeOrthogonal(double[] a, double[] b) {
    double aa = dot(a, a);
    double bb = dot(b, b);
    double ab = dot(a, b);
    if (!(Math.abs(ab) > ORTHOGONAL * Math.sqrt(aa) * Math.sqrt(bb))) {
      return false;
    }
    double cotangent = (bb - aa) / (2 * ab);
    double size = Math.abs(cotangent);
    double tangent =
        Math.copySign(1 / (size + (size > 1e100 ? size : Math.sqrt(1 + size * size))), cotangent);
    double cosine = 1 / Math.sqrt(1 + tangent * tangent);
    double sine = cosine * tangent;
    for (int i = 0; i < a.length; i++) {
      double first = a[i];
      a[i] = cosine * first - sine * b[i];
      b[i] = sine * first + cosine * b[i];
    }
    return true;
  }
}
