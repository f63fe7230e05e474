package org.cointsim.internal.simulate.lanes;

import static org.cointsim.internal.simulate.lanes.Lanes.SPECIES;
import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;

/** Kernels that pick, subtract and multiply the rows of a matrix. */
public final class Rows {
  private Rows() {}

  /**
   * Sets the packed matrix {@code to} to some rows and columns of a symmetric matrix, of which the
   * lower triangle is in a square with {@code order} elements to a row.
   */
  public static void select(double[] m, int to, int square, int order, int[] indices) {
    int at = to;
    for (int i = 0; i < indices.length; i++) {
      for (int j = 0; j <= i; j++) {
        int from = Math.max(indices[i], indices[j]) * order + Math.min(indices[i], indices[j]);
        DoubleVector.fromArray(SPECIES, m, square + from * WIDTH).intoArray(m, at);
        at += WIDTH;
      }
    }
  }

  /** Sets {@code count} elements at {@code to} to the differences of those at {@code from}. */
  public static void differences(double[] m, int to, int from, int count) {
    for (int k = 0; k < count * WIDTH; k += WIDTH) {
      DoubleVector.fromArray(SPECIES, m, from + k + WIDTH)
          .sub(DoubleVector.fromArray(SPECIES, m, from + k))
          .intoArray(m, to + k);
    }
  }

  /** Sets the packed matrix {@code to} to X X', for an X of some rows and n columns. */
  public static void gram(double[] m, int to, int x, int rows, int n) {
    int at = to;
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j <= i; j++) {
        dot(m, at, x + i * n * WIDTH, x + j * n * WIDTH, n);
        at += WIDTH;
      }
    }
  }

  private static void dot(double[] m, int to, int x, int y, int n) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    for (int k = 0; k < n * WIDTH; k += WIDTH) {
      sum =
          DoubleVector.fromArray(SPECIES, m, x + k)
              .fma(DoubleVector.fromArray(SPECIES, m, y + k), sum);
    }
    sum.intoArray(m, to);
  }
}
