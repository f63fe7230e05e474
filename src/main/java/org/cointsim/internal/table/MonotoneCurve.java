package org.cointsim.internal.table;

import java.util.Arrays;

/**
 * A rising piecewise cubic through rising points, and its inverse. Slopes are those of the parabola
 * through each three points, limited as in Hyman (1983) so that the curve never falls.
 */
final class MonotoneCurve {
  private static final int BISECTIONS = 60;

  private final double[] x;
  private final double[] y;
  private final double[] slopes;

  /** Takes three points or more. */
  MonotoneCurve(double[] x, double[] y) {
    this.x = x;
    this.y = y;
    slopes = new double[x.length];
    Arrays.setAll(slopes, this::slope);
  }

  /** The curve's height at {@code at}, which is clamped to the points' range. */
  double value(double at) {
    int i = interval(x, at);
    return cubic(i, Math.max(0, Math.min(1, (at - x[i]) / (x[i + 1] - x[i]))));
  }

  /** Where the curve has a height, which is clamped to the points' range. */
  double inverse(double height) {
    int i = interval(y, height);
    double low = 0;
    double high = 1;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      if (cubic(i, middle) < height) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return x[i] + high * (x[i + 1] - x[i]);
  }

  /** The index of the left end of the interval that holds a value, or of the nearest one. */
  static int interval(double[] knots, double value) {
    int found = Arrays.binarySearch(knots, value);
    return Math.max(0, Math.min(knots.length - 2, found >= 0 ? found : -found - 2));
  }

  private double cubic(int i, double t) {
    double width = x[i + 1] - x[i];
    double rise = y[i + 1] - y[i];
    double left = slopes[i] * width - rise;
    double right = slopes[i + 1] * width - rise;
    return y[i] + t * rise + t * (1 - t) * ((1 - t) * left - t * right);
  }

  private double slope(int i) {
    int middle = Math.max(1, Math.min(x.length - 2, i));
    double before = secant(middle - 1);
    double curve = (secant(middle) - before) / (x[middle + 1] - x[middle - 1]);
    double parabola = before + curve * (2 * x[i] - x[middle - 1] - x[middle]);
    double limit = 3 * Math.min(secant(Math.max(0, i - 1)), secant(Math.min(x.length - 2, i)));
    return Math.max(0, Math.min(limit, parabola));
  }

  private double secant(int i) {
    return (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
  }
}
