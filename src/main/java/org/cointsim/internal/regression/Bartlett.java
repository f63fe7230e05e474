package org.cointsim.internal.regression;

import org.cointsim.internal.text.Complaints;
import org.cointsim.model.LagWindow;

/** Newey and West's long-run variance. */
public final class Bartlett {
  private static final int MOST_LAGS = 999;

  private Bartlett() {}

  /** Returns a number of autocovariances if it is one, and throws otherwise. */
  public static int requireBandwidth(int lags) {
    return Complaints.requireWithin("the bandwidth", lags, 0, MOST_LAGS);
  }

  /** The usual number of autocovariances: ⌊4 (T / 100)^(2/9)⌋. */
  public static int usualBandwidth(int observations) {
    return (int) (4 * StrictMath.pow(observations / 100.0, 2.0 / 9));
  }

  /** T times the long-run variance of values whose mean is taken to be zero. */
  public static double sum(double[] values, int bandwidth) {
    return new Taper(LagWindow.BARTLETT, bandwidth + 1).sum(values);
  }
}
