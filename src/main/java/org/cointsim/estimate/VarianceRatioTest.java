package org.cointsim.estimate;

import org.apache.commons.statistics.distribution.FDistribution;

/**
 * A test whose statistic has approximately an F distribution under its null.
 *
 * @param name its name in the command line's output, such as {@code f_autocorrelation}
 * @param nullHypothesis the null, in words
 * @param value the statistic
 * @param degreesOfFreedom those of the numerator
 * @param denominatorDegreesOfFreedom those of the denominator, which need not be whole
 */
public record VarianceRatioTest(
    String name,
    String nullHypothesis,
    double value,
    int degreesOfFreedom,
    double denominatorDegreesOfFreedom) {
  /** The probability of a larger statistic under the null. */
  public double pValue() {
    return distribution().survivalProbability(value);
  }

  /** The value above which the test rejects at a level, such as 0.05. */
  public double criticalValue(double level) {
    return distribution().inverseSurvivalProbability(level);
  }

  private FDistribution distribution() {
    return FDistribution.of(degreesOfFreedom, denominatorDegreesOfFreedom);
  }
}
