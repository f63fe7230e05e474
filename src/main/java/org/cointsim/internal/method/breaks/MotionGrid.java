package org.cointsim.internal.method.breaks;

import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;

/**
 * Brownian motions at the dates of a grid, beside a constant and a trend, with the integrals of
 * their products up to each date. Each step has its exact mean and slope, and the expected square
 * of the rest, so the integrals' error is of the third order in the step.
 */
final class MotionGrid {
  /** The place of the first motion, after the constant and the trend. */
  static final int FIRST = 2;

  final int steps;

  /** The coordinates at each date. */
  final double[][] points;

  /** The lower triangle of the integrals from 0 to each date. */
  final double[][][] integrals;

  private final double[] mean;
  private final double[] rise;

  MotionGrid(int motions, int steps) {
    this.steps = steps;
    int size = FIRST + motions;
    points = new double[steps + 1][size];
    integrals = new double[steps + 1][size][size];
    mean = new double[size];
    rise = new double[size];
    for (int t = 0; t <= steps; t++) {
      points[t][0] = 1;
      points[t][1] = (double) t / steps;
    }
  }

  /** Draws each motion from its own generator. */
  void draw(NormalizedGaussianSampler[] normals) {
    double step = 1.0 / steps;
    double spread = Math.sqrt(step);
    double bridge = Math.sqrt(step / 12);
    for (int t = 1; t <= steps; t++) {
      for (int i = 0; i < mean.length; i++) {
        if (i >= FIRST) {
          points[t][i] = points[t - 1][i] + spread * normals[i - FIRST].sample();
        }
        rise[i] = points[t][i] - points[t - 1][i];
        mean[i] =
            points[t][i] - rise[i] / 2 + (i < FIRST ? 0 : bridge * normals[i - FIRST].sample());
        double[] sums = integrals[t][i];
        double[] earlier = integrals[t - 1][i];
        double ofMean = step * mean[i];
        double ofRise = step * rise[i] / 12;
        for (int j = 0; j <= i; j++) {
          sums[j] = earlier[j] + ofMean * mean[j] + ofRise * rise[j];
        }
        sums[i] += i < FIRST ? 0 : step * step / 12;
      }
    }
  }

  /**
   * The integral of the product of a coordinate with itself or an earlier one, between two dates.
   */
  double between(int from, int to, int i, int j) {
    return integrals[to][i][j] - integrals[from][i][j];
  }
}
