package org.cointsim.internal.regression;

import java.util.List;
import java.util.function.Function;
import org.cointsim.InvalidInputException;
import org.cointsim.model.LagWindow;

/** Newey and West's long-run variance, and the unit-root statistics that are corrected with it. */
public final class Bartlett {
  private static final int MOST_LAGS = 999;

  private Bartlett() {}

  /** Returns a number of autocovariances if it is one, and throws otherwise. */
  public static int requireBandwidth(int lags) {
    if (lags < 0 || lags > MOST_LAGS) {
      throw new InvalidInputException(
          "the bandwidth must be from 0 to " + MOST_LAGS + ", not " + lags);
    }
    return lags;
  }

  /** The usual number of autocovariances: ⌊4 (T / 100)^(2/9)⌋. */
  public static int usualBandwidth(int observations) {
    return (int) (4 * StrictMath.pow(observations / 100.0, 2.0 / 9));
  }

  /** The weight in the long-run variance of the autocovariance at a lag from 0, on both sides. */
  public static double weight(int lag, int bandwidth) {
    return taper(bandwidth).weight(lag);
  }

  /** T times the long-run variance of values whose mean is taken to be zero. */
  public static double sum(double[] values, int bandwidth) {
    return taper(bandwidth).sum(values);
  }

  private static Taper taper(int bandwidth) {
    return new Taper(LagWindow.BARTLETT, bandwidth + 1);
  }

  /**
   * Z_α or Z_t of the regression Δu = b u(−1) + e: Hamilton's 19.2.36 and 19.2.37.
   *
   * @param formula {@link Formula#NORMALISED} or {@link Formula#T_RATIO}
   * @param slope b
   * @param levels the sum of squares of u(−1)
   * @param shortRun that of e
   * @param longRun the {@link #sum} of e
   */
  public static double corrected(
      Formula formula,
      int observations,
      double slope,
      double levels,
      double shortRun,
      double longRun) {
    double correction = (longRun - shortRun) / 2;
    return formula == Formula.NORMALISED
        ? observations * (slope - correction / levels)
        : (slope * levels * Math.sqrt(observations - 1.0) - correction * Math.sqrt(observations))
            / (Math.sqrt(levels) * Math.sqrt(longRun));
  }

  /**
   * Writes Z_t and then Z_α of some residuals, and returns those. The steps into the rows {@code
   * skipped} are left out.
   */
  public static double[] corrected(
      double[] residuals, List<Integer> skipped, int bandwidth, double[] both) {
    corrected(residuals, skipped, errors -> taper(bandwidth), both);
    return both;
  }

  /** Does that with the weights that a rule gives to their errors, and returns the weights. */
  public static Taper corrected(
      double[] residuals, List<Integer> skipped, Function<double[], Taper> rule, double[] both) {
    double[] u = residuals.clone();
    int t = u.length - 1;
    double[] errors = new double[t];
    for (int i = 0; i < t; i++) {
      errors[i] = u[i + 1] - u[i];
    }
    for (int row : skipped) {
      u[row - 1] = 0;
      errors[row - 1] = 0;
    }
    double levels = LaggedProducts.dot(u, 0, u, 0, t);
    double slope = LaggedProducts.dot(u, 0, errors, 0, t) / levels;
    for (int i = 0; i < t; i++) {
      errors[i] -= slope * u[i];
    }
    double shortRun = sum(errors, 0);
    Taper taper = rule.apply(errors);
    double longRun = taper.sum(errors);
    both[0] = corrected(Formula.T_RATIO, t, slope, levels, shortRun, longRun);
    both[1] = corrected(Formula.NORMALISED, t, slope, levels, shortRun, longRun);
    return taper;
  }
}
