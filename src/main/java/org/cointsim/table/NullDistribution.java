package org.cointsim.table;

/**
 * The simulated distribution of a test statistic under its null hypothesis. Instances are
 * immutable. This interface is for use, not for implementing: later releases may add methods.
 *
 * <p>A <em>level</em> is the size of the test, such as 0.05. Between stored quantiles the
 * distribution is interpolated monotonically, so the p-value of a critical value is its level.
 */
public interface NullDistribution {
  /**
   * The value beyond which the test rejects at a level.
   *
   * @throws org.cointsim.InvalidInputException if the level is outside (0, 1), or too extreme for
   *     the replications
   */
  double criticalValue(double level);

  /**
   * Whether a statistic lies beyond the critical value of a level, on the side where the test
   * rejects.
   *
   * @throws org.cointsim.InvalidInputException as {@link #criticalValue} does
   */
  boolean rejects(double statistic, double level);

  /**
   * The Monte Carlo standard error of {@link #criticalValue}.
   *
   * @throws org.cointsim.InvalidInputException as {@link #criticalValue} does
   */
  double standardError(double level);

  /**
   * The probability of a statistic at least as extreme, or a bound on it beyond the table.
   *
   * @throws org.cointsim.InvalidInputException if the statistic is not finite
   */
  PValue pValue(double statistic);

  /** The mean of the simulated statistics. */
  double mean();

  /** The variance of the simulated statistics. */
  double variance();

  /** How many statistics were simulated. */
  long replications();

  /** The seed that they were simulated from. */
  long seed();
}
