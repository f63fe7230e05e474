package org.cointsim.internal.simulate.lanes;

import static org.cointsim.internal.simulate.lanes.Lanes.SPECIES;
import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;

/** Sums of products along a run of elements. */
public final class Sums {
  private Sums() {}

  /** Sets the element {@code to} to x'y, over {@code count} elements {@code step} doubles apart. */
  public static void dot(double[] m, int to, int x, int y, int step, int count) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    for (int k = 0; k < count; k++) {
      sum =
          DoubleVector.fromArray(SPECIES, m, x + k * step)
              .fma(DoubleVector.fromArray(SPECIES, m, y + k * step), sum);
    }
    sum.intoArray(m, to);
  }

  /** Divides the element {@code x} by the square root of the element {@code square}. */
  public static void divideByRoot(double[] m, int x, int square) {
    DoubleVector.fromArray(SPECIES, m, x)
        .div(DoubleVector.fromArray(SPECIES, m, square).sqrt())
        .intoArray(m, x);
  }

  /**
   * Sets each of n elements at {@code to} to the one at {@code above}, plus the squares of those at
   * {@code x} up to its place.
   */
  public static void cumulateSquares(double[] m, int to, int above, int x, int n) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    for (int j = 0; j < n * WIDTH; j += WIDTH) {
      DoubleVector entry = DoubleVector.fromArray(SPECIES, m, x + j);
      sum = entry.fma(entry, sum);
      sum.add(DoubleVector.fromArray(SPECIES, m, above + j)).intoArray(m, to + j);
    }
  }
}
