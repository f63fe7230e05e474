package org.cointsim.internal.simulate.lanes;

import static org.cointsim.internal.simulate.lanes.Lanes.OFFSETS;
import static org.cointsim.internal.simulate.lanes.Lanes.ORDERS;
import static org.cointsim.internal.simulate.lanes.Lanes.SPECIES;
import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;

/** Products of matrices and vectors. */
public final class Products {
  /** {@link #rowProducts} works on square tiles of this order. Nine sums fit AVX2's registers. */
  public static final int TILE = 3;

  private Products() {}

  /** The rows to reserve for an operand of {@link #rowProducts}: n, rounded up to whole tiles. */
  public static int padded(int n) {
    return (n + TILE - 1) / TILE * TILE;
  }

  /** The offsets for the tiles of matrices whose rows are {@code stride} doubles apart. */
  public static int[] rows(int stride) {
    return new int[] {0, stride, 2 * stride, 0, stride, 2 * stride};
  }

  /**
   * Sets the square matrix {@code to} to X Y', or only its tiles on and below the diagonal when X
   * is Y. Both have {@code order} {@link #rows}, a multiple of {@link #TILE}, of which the first
   * {@code length} elements count.
   */
  public static void rowProducts(
      double[] m, int to, int x, int y, int order, int[] rows, int length) {
    for (int i = 0; i < order; i += TILE) {
      for (int j = 0; j < (x == y ? i + 1 : order); j += TILE) {
        tile(
            m,
            to + (i * order + j) * WIDTH,
            order * WIDTH,
            x + i * rows[1],
            y + j * rows[1],
            rows,
            length);
      }
    }
  }

  /**
   * Sets three rows of three elements, {@code toStride} doubles apart, to the products of three
   * rows with three others. Those start at the first three offsets from x, and the last three from
   * y.
   */
  public static void tile(
      double[] m, int to, int toStride, int x, int y, int[] offsets, int length) {
    to &= OFFSETS;
    toStride &= OFFSETS;
    int a = (x + offsets[0]) & OFFSETS;
    int b = (x + offsets[1]) & OFFSETS;
    int c = (x + offsets[2]) & OFFSETS;
    int d = (y + offsets[3]) & OFFSETS;
    int e = (y + offsets[4]) & OFFSETS;
    int f = (y + offsets[5]) & OFFSETS;
    DoubleVector s00 = DoubleVector.zero(SPECIES);
    DoubleVector s01 = s00;
    DoubleVector s02 = s00;
    DoubleVector s10 = s00;
    DoubleVector s11 = s00;
    DoubleVector s12 = s00;
    DoubleVector s20 = s00;
    DoubleVector s21 = s00;
    DoubleVector s22 = s00;
    int end = (length * WIDTH) & OFFSETS;
    for (int step = 0; step < end; step += WIDTH) {
      int k = Reals.SMALL_FIRST ? end - WIDTH - step : step;
      DoubleVector y0 = DoubleVector.fromArray(SPECIES, m, d + k);
      DoubleVector y1 = DoubleVector.fromArray(SPECIES, m, e + k);
      DoubleVector y2 = DoubleVector.fromArray(SPECIES, m, f + k);
      DoubleVector x0 = DoubleVector.fromArray(SPECIES, m, a + k);
      s00 = x0.fma(y0, s00);
      s01 = x0.fma(y1, s01);
      s02 = x0.fma(y2, s02);
      DoubleVector x1 = DoubleVector.fromArray(SPECIES, m, b + k);
      s10 = x1.fma(y0, s10);
      s11 = x1.fma(y1, s11);
      s12 = x1.fma(y2, s12);
      DoubleVector x2 = DoubleVector.fromArray(SPECIES, m, c + k);
      s20 = x2.fma(y0, s20);
      s21 = x2.fma(y1, s21);
      s22 = x2.fma(y2, s22);
    }
    s00.intoArray(m, to);
    s01.intoArray(m, to + WIDTH);
    s02.intoArray(m, to + 2 * WIDTH);
    s10.intoArray(m, to + toStride);
    s11.intoArray(m, to + toStride + WIDTH);
    s12.intoArray(m, to + toStride + 2 * WIDTH);
    s20.intoArray(m, to + 2 * toStride);
    s21.intoArray(m, to + 2 * toStride + WIDTH);
    s22.intoArray(m, to + 2 * toStride + 2 * WIDTH);
  }

  /** Sets the packed matrix {@code to} of order n to {@code from} + sign · x x'. */
  public static void addSquare(double[] m, int to, int from, double sign, int x, int n) {
    to &= OFFSETS;
    from &= OFFSETS;
    x &= OFFSETS;
    n &= ORDERS;
    int first = (n & 1) * WIDTH;
    if (first > 0) {
      DoubleVector x0 = DoubleVector.fromArray(SPECIES, m, x);
      x0.fma(x0.mul(sign), DoubleVector.fromArray(SPECIES, m, from)).intoArray(m, to);
    }
    // Two rows at a time share their loads, and halve the number of short loops.
    int row = first;
    for (int i = first; i < n * WIDTH; i += 2 * WIDTH) {
      row &= OFFSETS;
      int next = row + i + WIDTH;
      DoubleVector x0 = DoubleVector.fromArray(SPECIES, m, x + i).mul(sign);
      DoubleVector last = DoubleVector.fromArray(SPECIES, m, x + i + WIDTH);
      DoubleVector x1 = last.mul(sign);
      for (int j = 0; j <= i; j += WIDTH) {
        DoubleVector xj = DoubleVector.fromArray(SPECIES, m, x + j);
        DoubleVector a0 = xj.fma(x0, DoubleVector.fromArray(SPECIES, m, from + row + j));
        DoubleVector a1 = xj.fma(x1, DoubleVector.fromArray(SPECIES, m, from + next + j));
        a0.intoArray(m, to + row + j);
        a1.intoArray(m, to + next + j);
      }
      row = next + i + 2 * WIDTH;
      last.fma(x1, DoubleVector.fromArray(SPECIES, m, from + row - WIDTH))
          .intoArray(m, to + row - WIDTH);
    }
  }

  /** Adds scale · x y' to the matrix {@code a}, which has n columns and {@code rows} rows. */
  public static void addOuter(double[] m, int a, double scale, int x, int y, int rows, int n) {
    y &= OFFSETS;
    n &= ORDERS;
    for (int i = 0; i < rows; i++) {
      DoubleVector xi = DoubleVector.fromArray(SPECIES, m, x + i * WIDTH).mul(scale);
      int row = (a + i * n * WIDTH) & OFFSETS;
      for (int j = 0; j < n * WIDTH; j += WIDTH) {
        DoubleVector.fromArray(SPECIES, m, y + j)
            .fma(xi, DoubleVector.fromArray(SPECIES, m, row + j))
            .intoArray(m, row + j);
      }
    }
  }

  /**
   * Sets the element {@code to} to the trace of the packed matrix {@code a} of order n, plus the
   * sum of the squares of {@code count} elements at {@code x}.
   */
  public static void trace(double[] m, int to, int a, int n, int x, int count) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    int diagonal = a;
    for (int i = 0; i < n; i++) {
      sum = sum.add(DoubleVector.fromArray(SPECIES, m, diagonal));
      diagonal += (i + 2) * WIDTH;
    }
    for (int k = 0; k < count * WIDTH; k += WIDTH) {
      DoubleVector xk = DoubleVector.fromArray(SPECIES, m, x + k);
      sum = xk.fma(xk, sum);
    }
    sum.intoArray(m, to);
  }
}
