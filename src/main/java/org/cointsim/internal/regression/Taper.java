package org.cointsim.internal.regression;

import org.cointsim.InvalidInputException;
import org.cointsim.internal.text.Numbers;
import org.cointsim.model.LagWindow;
import org.ejml.simple.SimpleMatrix;

/**
 * The weights of a long-run variance: a kernel at the lag over a width.
 *
 * @param window the kernel
 * @param width one more than the bandwidth
 */
public record Taper(LagWindow window, double width) {
  /** The quadratic spectral kernel is cut at this many widths, where it is under 0.0001. */
  private static final int REACH = 50;

  /** The bandwidth, rounded up. */
  public int bandwidth() {
    return (int) Math.ceil(width) - 1;
  }

  /**
   * The last lag with a weight, for some values. Throws {@link InvalidInputException} if they are
   * too few.
   */
  public int lags(int count) {
    if (bandwidth() >= count) {
      throw new InvalidInputException(
          "a bandwidth of "
              + bandwidth()
              + " needs more than the "
              + Numbers.counted(count, "observation")
              + " that are left; use a smaller one");
    }
    return window == LagWindow.QS && width > 1
        ? (int) Math.min(count - 1, REACH * width)
        : bandwidth();
  }

  /** The weight of the autocovariance at a lag from 0, on both sides. */
  public double weight(int lag) {
    double x = lag / width;
    double angle = 1.2 * Math.PI * x;
    return lag == 0
        ? 1
        : 2
            * switch (window) {
              case BARTLETT -> 1 - x;
              case PARZEN -> x < 0.5 ? 1 - 6 * x * x * (1 - x) : 2 * (1 - x) * (1 - x) * (1 - x);
              case QS ->
                  3 * (StrictMath.sin(angle) / angle - StrictMath.cos(angle)) / (angle * angle);
            };
  }

  /** T times the long-run variance of values whose mean is taken to be zero. */
  public double sum(Lagged values) {
    double sum = 0;
    for (int lag = 0, last = lags(values.count()); lag <= last; lag++) {
      sum += weight(lag) * values.product(lag);
    }
    return sum;
  }

  /** The same, from the values themselves. */
  public double sum(double[] values) {
    return sum(Lagged.of(values));
  }

  /**
   * T times the one-sided long-run covariance of some series: the weighted sum of e(t − j) e(t)′,
   * from j = 0.
   */
  public SimpleMatrix oneSided(double[][] e) {
    int count = e[0].length;
    SimpleMatrix sum = new SimpleMatrix(e.length, e.length);
    for (int lag = 0, last = lags(count); lag <= last; lag++) {
      double weight = lag == 0 ? 1 : weight(lag) / 2;
      for (int i = 0; i < e.length; i++) {
        for (int j = 0; j < e.length; j++) {
          sum.set(
              i, j, sum.get(i, j) + weight * LaggedProducts.dot(e[i], 0, e[j], lag, count - lag));
        }
      }
    }
    return sum;
  }

  /** T times their long-run covariance. */
  public SimpleMatrix twoSided(double[][] e) {
    SimpleMatrix half = oneSided(e);
    return half.plus(half.transpose()).minus(new Taper(window, 1).oneSided(e));
  }
}
