package org.cointsim.internal.simulate.limit;

import java.util.Arrays;

/**
 * The textbook Gaussian random walk, whose bias falls only as 1/T.
 *
 * @param steps its length, T
 */
public record RandomWalk(int steps) implements Expansion {
  @Override
  public int increments() {
    return steps;
  }

  /** The polynomial of a degree from 0 to 2, of unit length and orthogonal to the other two. */
  public double[] polynomial(int degree) {
    double[] values = new double[steps];
    double square = 0;
    for (int t = 0; t < steps; t++) {
      double x = t - (steps - 1) / 2.0;
      values[t] = degree == 0 ? 1 : degree == 1 ? x : x * x - ((double) steps * steps - 1) / 12;
      square += values[t] * values[t];
    }
    double length = Math.sqrt(square);
    return Arrays.stream(values).map(value -> value / length).toArray();
  }
}
