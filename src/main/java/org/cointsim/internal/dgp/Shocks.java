package org.cointsim.internal.dgp;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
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
 * @param persistence the root of a stochastic log variance
 * @param volatility the standard deviation of that one's own shocks, or 0
 * @param breaks the changes of variance
 */
record Shocks(
    double degreesOfFreedom,
    double arch,
    double garch,
    double persistence,
    double volatility,
    List<Break> breaks)
    implements Serializable {
  static final Shocks GAUSSIAN = new Shocks(0, 0, 0, 0, 0, List.of());

  /**
   * A change of variance.
   *
   * @param share the share of the sample before it
   * @param ratios what each shock's variance is multiplied by
   */
  record Break(double share, List<Double> ratios) implements Serializable {
    static Break of(double share, double[] ratios, int shocks) {
      for (double ratio : ratios) {
        if (!(share > 0 && share < 1 && ratio > 0 && Double.isFinite(ratio))) {
          throw new InvalidInputException(
              "a variance break needs a share of the sample between 0 and 1 and a positive ratio, not "
                  + Numbers.exact(share)
                  + " and "
                  + Numbers.exact(ratio));
        }
      }
      Checked.vector("a row of break_ratio", ratios, shocks, "shock, with a row for each break");
      return new Break(share, Arrays.stream(ratios).boxed().toList());
    }

    boolean isCommon() {
      return Collections.frequency(ratios, ratios.get(0)) == ratios.size();
    }

    /** Scales the periods after it, in a path whose first row is at an index. */
    void scale(double[] path, int kept, int sampleSize) {
      int width = ratios.size();
      for (int i = 0; i < width; i++) {
        double factor = Math.sqrt(ratios.get(i));
        int from = kept + (int) Math.round(share * sampleSize) * width + i;
        for (int at = from; at < path.length; at += width) {
          path[at] *= factor;
        }
      }
    }

    @Override
    public String toString() {
      return ", variance times "
          + ratios.stream()
              .limit(isCommon() ? 1 : ratios.size())
              .map(Numbers::exact)
              .collect(Collectors.joining(" and "))
          + " after "
          + Numbers.percent(share)
          + " of the sample";
    }
  }

  Shocks withStudentT(double df) {
    if (!(df > 2 && Double.isFinite(df))) {
      throw new InvalidInputException(
          "df must be above 2, for the shocks to have a variance, not " + Numbers.exact(df));
    }
    return new Shocks(df, arch, garch, persistence, volatility, breaks);
  }

  Shocks withGarch(double a, double b) {
    if (!(a >= 0 && b >= 0 && a + b < 1)) {
      throw new InvalidInputException(
          "the GARCH weights must be 0 or more and sum to less than 1, for the variance not to explode, not "
              + Numbers.exact(a)
              + " and "
              + Numbers.exact(b));
    }
    return new Shocks(degreesOfFreedom, a, b, persistence, volatility, breaks);
  }

  Shocks withVolatility(double root, double deviation) {
    if (!(Math.abs(root) < 1
        && deviation >= 0
        && deviation * deviation < 100 * (1 - root * root))) {
      throw new InvalidInputException(
          "stochastic volatility needs a volatility_root between -1 and 1, and a volatility_sd of 0 or more that leaves the log variance a standard deviation under 10, not "
              + Numbers.exact(root)
              + " and "
              + Numbers.exact(deviation));
    }
    return new Shocks(degreesOfFreedom, arch, garch, root, deviation, breaks);
  }

  Shocks withBreaks(List<Break> all) {
    List<Break> real =
        all.stream().filter(one -> !one.isCommon() || one.ratios.get(0) != 1).toList();
    return new Shocks(degreesOfFreedom, arch, garch, persistence, volatility, real);
  }

  /**
   * Fills an array from an index to its end, a period at a time, as if there were no breaks.
   *
   * @param width the shocks in a period
   */
  void fill(RandomGenerator random, double[] into, int from, int width) {
    if (volatility > 0) {
      fillVolatile(random, into, from, width);
    } else if (degreesOfFreedom == 0 && random instanceof Draws draws) {
      draws.fillGaussian(into, from);
    } else {
      ContinuousSampler standard = standard(random);
      for (int at = from; at < into.length; at++) {
        into[at] = standard.sample();
      }
    }
    for (int i = 0; i < width && arch > 0; i++) {
      double variance = 1;
      for (int at = from + i; at < into.length; at += width) {
        into[at] *= Math.sqrt(variance);
        variance = 1 - arch - garch + arch * into[at] * into[at] + garch * variance;
      }
    }
  }

  /** Each log variance starts from its stationary law, and is centred to leave a unit variance. */
  private void fillVolatile(RandomGenerator random, double[] into, int from, int width) {
    ContinuousSampler standard = standard(random);
    double spread = volatility / Math.sqrt(1 - persistence * persistence);
    double[] logs = new double[width];
    for (int at = from; at < into.length; at++) {
      int i = (at - from) % width;
      logs[i] =
          persistence * logs[i] + (at < from + width ? spread : volatility) * random.nextGaussian();
      into[at] = standard.sample() * StrictMath.exp(logs[i] / 2 - spread * spread / 4);
    }
  }

  private ContinuousSampler standard(RandomGenerator random) {
    if (degreesOfFreedom == 0) {
      return random::nextGaussian;
    }
    ContinuousSampler student = TSampler.of(random::nextLong, degreesOfFreedom);
    double scale = Math.sqrt(1 - 2 / degreesOfFreedom);
    return () -> scale * student.sample();
  }

  @Override
  public String toString() {
    return (degreesOfFreedom == 0
            ? "Gaussian"
            : "Student t(" + Numbers.exact(degreesOfFreedom) + ")")
        + (arch > 0 ? " GARCH(" + Numbers.exact(arch) + ", " + Numbers.exact(garch) + ")" : "")
        + " shocks"
        + (volatility > 0
            ? " with stochastic volatility ("
                + Numbers.exact(persistence)
                + ", "
                + Numbers.exact(volatility)
                + ")"
            : "")
        + breaks.stream().map(Break::toString).collect(Collectors.joining());
  }
}
