package org.cointsim.internal.dgp;

import java.io.Serializable;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.TSampler;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.text.Numbers;

/**
 * The law of each standardised shock. Every one has unit variance, until a break.
 *
 * @param degreesOfFreedom those of Student's t, or 0 for the normal
 * @param arch GARCH's weight on the last squared shock
 * @param garch its weight on the last variance
 * @param breakShare the share of the sample before the variance changes
 * @param breakRatio the variance afterwards
 */
record Shocks(
    double degreesOfFreedom, double arch, double garch, double breakShare, double breakRatio)
    implements Serializable {
  static final Shocks GAUSSIAN = new Shocks(0, 0, 0, 1, 1);

  Shocks withStudentT(double df) {
    if (!(df > 2 && Double.isFinite(df))) {
      throw new InvalidInputException(
          "df must be above 2, for the shocks to have a variance, not " + Numbers.exact(df));
    }
    return new Shocks(df, arch, garch, breakShare, breakRatio);
  }

  Shocks withGarch(double a, double b) {
    if (!(a >= 0 && b >= 0 && a + b < 1)) {
      throw new InvalidInputException(
          "the GARCH weights must be 0 or more and sum to less than 1, for the variance not to explode, not "
              + Numbers.exact(a)
              + " and "
              + Numbers.exact(b));
    }
    return new Shocks(degreesOfFreedom, a, b, breakShare, breakRatio);
  }

  Shocks withBreak(double share, double ratio) {
    if (!(share > 0 && share < 1 && ratio > 0 && Double.isFinite(ratio))) {
      throw new InvalidInputException(
          "a variance break needs a share of the sample between 0 and 1 and a positive ratio, not "
              + Numbers.exact(share)
              + " and "
              + Numbers.exact(ratio));
    }
    return new Shocks(degreesOfFreedom, arch, garch, share, ratio);
  }

  /**
   * Fills an array from an index to its end, a period at a time.
   *
   * @param width the shocks in a period
   * @param breakIndex where the periods after the break start
   */
  void fill(RandomGenerator random, double[] into, int from, int width, int breakIndex) {
    if (degreesOfFreedom == 0 && random instanceof Draws draws) {
      draws.fillGaussian(into, from);
    } else if (degreesOfFreedom == 0) {
      for (int at = from; at < into.length; at++) {
        into[at] = random.nextGaussian();
      }
    } else {
      ContinuousSampler student = TSampler.of(random::nextLong, degreesOfFreedom);
      double scale = Math.sqrt(1 - 2 / degreesOfFreedom);
      for (int at = from; at < into.length; at++) {
        into[at] = scale * student.sample();
      }
    }
    for (int i = 0; i < width && arch > 0; i++) {
      double variance = 1;
      for (int at = from + i; at < into.length; at += width) {
        into[at] *= Math.sqrt(variance);
        variance = 1 - arch - garch + arch * into[at] * into[at] + garch * variance;
      }
    }
    for (int at = breakIndex; at < into.length && breakRatio != 1; at++) {
      into[at] *= Math.sqrt(breakRatio);
    }
  }

  @Override
  public String toString() {
    return (degreesOfFreedom == 0
            ? "Gaussian"
            : "Student t(" + Numbers.exact(degreesOfFreedom) + ")")
        + (arch > 0 ? " GARCH(" + Numbers.exact(arch) + ", " + Numbers.exact(garch) + ")" : "")
        + " shocks"
        + (breakRatio != 1
            ? ", variance times "
                + Numbers.exact(breakRatio)
                + " after "
                + Numbers.percent(breakShare)
                + " of the sample"
            : "");
  }
}
