package org.cointsim.internal.engine;

import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The standard normal distribution function and its inverse.
 *
 * <p>The library's functions call {@code Math.exp} and {@code Math.log}, whose last bit may differ
 * between processors and JDKs.
 */
public final class Probit {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  private Probit() {}

  /** The point with probability {@code p} to its left. */
  public static double of(double p) {
    return NORMAL.inverseCumulativeProbability(p);
  }

  /** The probability to the left of {@code z}. */
  public static double probability(double z) {
    return NORMAL.cumulativeProbability(z);
  }

  /** The density at {@code z}. */
  public static double density(double z) {
    return StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }
}
