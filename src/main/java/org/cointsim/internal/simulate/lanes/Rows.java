package org.cointsim.internal.simulate.lanes;

import static org.cointsim.internal.simulate.lanes.Lanes.OFFSETS;
import static org.cointsim.internal.simulate.lanes.Lanes.SPECIES;
import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/** Kernels that pick, subtract and multiply the rows of a matrix. */
public final class Rows {
  private Rows() {}

  /** Sets consecutive elements at {@code to} to those at some offsets. */
  public static void gather(double[] m, int to, int[] offsets) {
    for (int i = 0; i < offsets.length; i++) {
      DoubleVector.fromArray(SPECIES, m, offsets[i]).intoArray(m, to + i * WIDTH);
    }
  }

  /**
   * Sets four elements at {@code to} to the products of {@code count} elements at {@code x} with
   * those at {@code y}, and with those that start one, two and three elements later.
   */
  public static void laggedProducts(double[] m, int to, int x, int y, int count) {
    x &= OFFSETS;
    y &= OFFSETS;
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    int end = (count * WIDTH) & OFFSETS;
    for (int k = 0; k < end; k += WIDTH) {
      DoubleVector value = DoubleVector.fromArray(SPECIES, m, x + k);
      s0 = value.fma(DoubleVector.fromArray(SPECIES, m, y + k), s0);
      s1 = value.fma(DoubleVector.fromArray(SPECIES, m, y + k + WIDTH), s1);
      s2 = value.fma(DoubleVector.fromArray(SPECIES, m, y + k + 2 * WIDTH), s2);
      s3 = value.fma(DoubleVector.fromArray(SPECIES, m, y + k + 3 * WIDTH), s3);
    }
    s0.intoArray(m, to);
    s1.intoArray(m, to + WIDTH);
    s2.intoArray(m, to + 2 * WIDTH);
    s3.intoArray(m, to + 3 * WIDTH);
  }

  /**
   * Sets each entry a of {@code sums} to the product of a run of the plain array y with that of x,
   * a places back. The rounding depends on the width, so they may only inform a choice.
   */
  public static void roughDots(
      double[] x, int xFrom, double[] y, int yFrom, int count, double[] sums) {
    int whole = count - count % WIDTH;
    for (int a = 0; a < sums.length; a += 4) {
      fourDots(x, xFrom, y, yFrom, whole, sums, a);
    }
    for (int t = whole; t < count; t++) {
      for (int a = 0; a < sums.length; a++) {
        sums[a] += x[xFrom - a + t] * y[yFrom + t];
      }
    }
  }

  /**
   * The product of runs of two plain arrays in four interleaved partial sums, which is how scalar
   * code rounds it. Vectors must have four lanes or more; any beyond the fourth are thrown away.
   */
  public static double dotInFours(double[] x, int xFrom, double[] y, int yFrom, int count) {
    DoubleVector sums = DoubleVector.zero(SPECIES);
    int t = 0;
    for (; t <= count - WIDTH; t += 4) {
      sums =
          DoubleVector.fromArray(SPECIES, x, xFrom + t)
              .mul(DoubleVector.fromArray(SPECIES, y, yFrom + t))
              .add(sums);
    }
    double[] s = new double[WIDTH];
    DoubleVector.zero(SPECIES).add(sums).intoArray(s, 0);
    for (; t < count; t++) {
      s[t < (count & -4) ? t & 3 : 0] += x[xFrom + t] * y[yFrom + t];
    }
    return s[0] + s[1] + s[2] + s[3];
  }

  /**
   * Four of the rough products, whose sums do not wait for each other. Any beyond the last repeat
   * it.
   */
  private static void fourDots(
      double[] x, int xFrom, double[] y, int yFrom, int count, double[] sums, int a) {
    int b = Math.min(a + 1, sums.length - 1);
    int c = Math.min(a + 2, sums.length - 1);
    int d = Math.min(a + 3, sums.length - 1);
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector s0 = zero;
    DoubleVector s1 = zero;
    DoubleVector s2 = zero;
    DoubleVector s3 = zero;
    for (int t = 0; t < count; t += WIDTH) {
      DoubleVector value = DoubleVector.fromArray(SPECIES, y, yFrom + t);
      s0 = value.fma(DoubleVector.fromArray(SPECIES, x, xFrom - a + t), s0);
      s1 = value.fma(DoubleVector.fromArray(SPECIES, x, xFrom - b + t), s1);
      s2 = value.fma(DoubleVector.fromArray(SPECIES, x, xFrom - c + t), s2);
      s3 = value.fma(DoubleVector.fromArray(SPECIES, x, xFrom - d + t), s3);
    }
    sums[a] = zero.add(s0).reduceLanes(VectorOperators.ADD);
    sums[b] = zero.add(s1).reduceLanes(VectorOperators.ADD);
    sums[c] = zero.add(s2).reduceLanes(VectorOperators.ADD);
    sums[d] = zero.add(s3).reduceLanes(VectorOperators.ADD);
  }

  /** Sets {@code count} elements at {@code to} to x − w y, for the one element w. */
  public static void subtract(double[] m, int to, int x, int w, int y, int count) {
    to &= OFFSETS;
    x &= OFFSETS;
    y &= OFFSETS;
    DoubleVector weight = DoubleVector.fromArray(SPECIES, m, w).neg();
    int end = (count * WIDTH) & OFFSETS;
    for (int k = 0; k < end; k += WIDTH) {
      DoubleVector.fromArray(SPECIES, m, y + k)
          .fma(weight, DoubleVector.fromArray(SPECIES, m, x + k))
          .intoArray(m, to + k);
    }
  }

  /** Sets {@code count} elements at {@code to} to the running sums of those at {@code from}. */
  public static void cumulate(double[] m, int to, int from, int count) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    for (int k = 0; k < count * WIDTH; k += WIDTH) {
      sum = sum.add(DoubleVector.fromArray(SPECIES, m, from + k));
      sum.intoArray(m, to + k);
    }
  }

  /** Subtracts the first of {@code count} elements from them all. */
  public static void subtractFirst(double[] m, int x, int count) {
    DoubleVector first = DoubleVector.fromArray(SPECIES, m, x);
    for (int k = 0; k < count * WIDTH; k += WIDTH) {
      DoubleVector.fromArray(SPECIES, m, x + k).sub(first).intoArray(m, x + k);
    }
  }

  /** Sets n elements at {@code to} to the coefficients of column n in a {@link Cholesky} factor. */
  public static void coefficients(double[] m, int to, int factor, int n) {
    for (int i = n - 1; i >= 0; i--) {
      int column = factor + i * WIDTH;
      DoubleVector sum = DoubleVector.zero(SPECIES);
      for (int j = n - 1; j > i; j--) {
        sum =
            DoubleVector.fromArray(SPECIES, m, column + Lanes.packed(j))
                .fma(DoubleVector.fromArray(SPECIES, m, to + j * WIDTH), sum);
      }
      DoubleVector.fromArray(SPECIES, m, column + Lanes.packed(n))
          .sub(sum)
          .mul(DoubleVector.fromArray(SPECIES, m, column + Lanes.packed(i)))
          .intoArray(m, to + i * WIDTH);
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
        Sums.dot(m, at, x + i * n * WIDTH, x + j * n * WIDTH, WIDTH, n);
        at += WIDTH;
      }
    }
  }

  /** Copies the diagonal of a packed matrix of order n. */
  public static void diagonal(double[] m, int to, int matrix, int n) {
    for (int i = 0; i < n; i++) {
      DoubleVector.fromArray(SPECIES, m, matrix + Lanes.packed(i + 1) - WIDTH)
          .intoArray(m, to + i * WIDTH);
    }
  }

  /**
   * Sets the first of n sums of squares to the total of the factors by which a {@link Cholesky}
   * factor has shrunk them. That is NaN if a pivot was negative.
   */
  public static void shrinking(double[] m, int squares, int factor, int n) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    for (int i = 0; i < n; i++) {
      DoubleVector reciprocal =
          DoubleVector.fromArray(SPECIES, m, factor + Lanes.packed(i + 1) - WIDTH);
      sum =
          reciprocal
              .mul(reciprocal)
              .fma(DoubleVector.fromArray(SPECIES, m, squares + i * WIDTH), sum);
    }
    sum.intoArray(m, squares);
  }

  /** Gives every lane of the elements at {@code to} the same values. */
  public static void broadcast(double[] m, int to, double[] values) {
    for (int t = 0; t < values.length; t++) {
      DoubleVector.broadcast(SPECIES, values[t]).intoArray(m, to + t * WIDTH);
    }
  }

  /** Sets {@code count} elements at {@code to} to the products of those at x and y. */
  public static void multiply(double[] m, int to, int x, int y, int count) {
    for (int k = 0; k < count * WIDTH; k += WIDTH) {
      DoubleVector.fromArray(SPECIES, m, x + k)
          .mul(DoubleVector.fromArray(SPECIES, m, y + k))
          .intoArray(m, to + k);
    }
  }
}
