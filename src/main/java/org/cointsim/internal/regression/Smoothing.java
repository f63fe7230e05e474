package org.cointsim.internal.regression;

import java.io.Serializable;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.text.Complaints;
import org.cointsim.model.LagWindow;
import org.cointsim.model.Lags;

/**
 * A long-run variance as the user specified it.
 *
 * @param window its kernel
 * @param bandwidth a number of autocovariances, {@link #USUAL} or {@link #AUTOMATIC}
 */
public record Smoothing(LagWindow window, int bandwidth) implements Serializable {
  /** Leaves the bandwidth to the usual rule in T. */
  public static final int USUAL = Integer.MIN_VALUE;

  /** Leaves it to the data. */
  public static final int AUTOMATIC = USUAL + 1;

  /** Bartlett's kernel and the usual rule. */
  public static final Smoothing DEFAULT = new Smoothing(LagWindow.BARTLETT, USUAL);

  /** Andrews and Monahan's bound, which keeps an autoregression away from a unit root. */
  public static final double LARGEST_ROOT = 0.97;

  private static final int MOST_LAGS = 999;

  public Smoothing {
    if (bandwidth > AUTOMATIC) {
      requireBandwidth(bandwidth);
    }
  }

  /** Returns a number of autocovariances if it is one, and throws otherwise. */
  public static int requireBandwidth(int lags) {
    return Complaints.requireWithin("the bandwidth", lags, 0, MOST_LAGS);
  }

  /** Newey and West's usual number of autocovariances: ⌊4 (T / 100)^(2/9)⌋. */
  public static int usualBandwidth(int observations) {
    return (int) (4 * StrictMath.pow(observations / 100.0, 2.0 / 9));
  }

  /** A table's bandwidth as its lags. Throws {@link InvalidInputException} if it is no number. */
  public static Lags inTables(int bandwidth) {
    if (bandwidth == AUTOMATIC) {
      throw new InvalidInputException(
          "a table has an automatic bandwidth as a part of its kernel; give one like 'bartlett auto'");
    }
    return Lags.inDifferences(bandwidth);
  }

  /** The weights for some series, where the usual rule counts some observations. */
  public Taper taper(int observations, double[]... series) {
    return taper(observations, Stream.of(series).map(Lagged::of).toArray(Lagged[]::new));
  }

  /** The same, from their sums of products. */
  public Taper taper(int observations, Lagged... series) {
    return new Taper(
        window,
        bandwidth == AUTOMATIC
            ? automatic(series)
            : 1 + (bandwidth == USUAL ? usualBandwidth(observations) : bandwidth));
  }

  /**
   * Andrews's (1991) width for AR(1) series, each weighted by its own long-run variance so that
   * units do not matter.
   */
  private double automatic(Lagged[] series) {
    int count = series[0].count();
    double alpha = 0;
    for (Lagged e : series) {
      double root =
          Math.max(-LARGEST_ROOT, Math.min(LARGEST_ROOT, e.product(1) / e.earlierSquares()));
      double ratio = 2 * root / ((1 - root) * (window == LagWindow.BARTLETT ? 1 + root : 1 - root));
      alpha += ratio * ratio / series.length;
    }
    double width =
        switch (window) {
          case BARTLETT -> 1.1447 * StrictMath.cbrt(alpha * count);
          case PARZEN -> 2.6614 * StrictMath.pow(alpha * count, 0.2);
          case QS -> 1.3221 * StrictMath.pow(alpha * count, 0.2);
        };
    return width > 1 ? Math.min(count, width) : 1;
  }

  /** Its kernel and any bandwidth, such as {@code qs auto}. */
  @Override
  public String toString() {
    return window + (bandwidth == USUAL ? "" : bandwidth == AUTOMATIC ? " auto" : " " + bandwidth);
  }
}
