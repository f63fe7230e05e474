package org.cointsim.internal.engine;

import java.util.Arrays;

/** Quantiles, their standard errors and moments from a histogram's occupied bins. */
public final class BinnedSample {
  /** The least half-width, in probits, of the window over which a quantile's slope is taken. */
  private static final double MIN_WINDOW = 0.1;

  /** Far in a tail the window widens to this many standard errors, so that it holds draws. */
  private static final double WINDOW_IN_ERRORS = 3;

  private final double[] lower;
  private final double[] upper;
  private final long[] counts;
  private final long[] cumulative;

  BinnedSample(double[] lower, double[] upper, long[] counts) {
    if (counts.length == 0) {
      throw new IllegalStateException("no values were counted");
    }
    this.lower = lower;
    this.upper = upper;
    this.counts = counts;
    cumulative = new long[counts.length];
    long sum = 0;
    for (int i = 0; i < counts.length; i++) {
      sum += counts[i];
      cumulative[i] = sum;
    }
  }

  /** How many values were counted. */
  public long size() {
    return cumulative[cumulative.length - 1];
  }

  /**
   * The quantile at probability {@code p}: the median-unbiased definition 8 of Hyndman and Fan
   * (1996), with each bin's values spread evenly across it.
   */
  public double quantile(double p) {
    double rank = Math.min((double) size(), Math.max(1, (size() + 1.0 / 3) * p + 1.0 / 3));
    long below = (long) rank;
    double value = orderStatistic(below);
    return rank == below ? value : value + (rank - below) * (orderStatistic(below + 1) - value);
  }

  /**
   * The standard error of {@link #quantile}: the binomial error of the probability, times the slope
   * of the quantile function. The slope is taken against probits, and in logarithms for a positive
   * statistic, where that function is nearly straight and a wide window has little bias.
   */
  public double standardError(double p) {
    double z = Probit.of(p);
    double errorInProbits = Math.sqrt(p * (1 - p) / size()) / Probit.density(z);
    double outermost = Probit.of(1 - 0.5 / (size() + 1));
    double window = Math.min(outermost, Math.max(MIN_WINDOW, WINDOW_IN_ERRORS * errorInProbits));
    double centre = Math.max(window - outermost, Math.min(outermost - window, z));
    double left = quantile(Probit.probability(centre - window));
    double right = quantile(Probit.probability(centre + window));
    double rise = lower[0] >= 0 ? quantile(p) * StrictMath.log(right / left) : right - left;
    return errorInProbits * rise / (2 * window);
  }

  /** The share of the values below {@code x}, with each bin's values spread evenly across it. */
  public double probabilityBelow(double x) {
    int found = Arrays.binarySearch(lower, x);
    int bin = found >= 0 ? found : -found - 2;
    if (bin < 0) {
      return 0;
    }
    double above = Math.max(0, (upper[bin] - x) / (upper[bin] - lower[bin]));
    return (cumulative[bin] - above * counts[bin]) / size();
  }

  /** The mean, from the bins' midpoints. */
  public double mean() {
    double sum = 0;
    for (int i = 0; i < counts.length; i++) {
      sum += counts[i] * midpoint(i);
    }
    return sum / size();
  }

  /** The variance, from the bins' midpoints. */
  public double variance() {
    double mean = mean();
    double sum = 0;
    for (int i = 0; i < counts.length; i++) {
      sum += counts[i] * (midpoint(i) - mean) * (midpoint(i) - mean);
    }
    return sum / Math.max(1, size() - 1);
  }

  /** The fourth central moment over the square of the second, from the bins' midpoints. */
  public double kurtosis() {
    double mean = mean();
    double second = variance() * (size() - 1) / size();
    double sum = 0;
    for (int i = 0; i < counts.length; i++) {
      double square = (midpoint(i) - mean) * (midpoint(i) - mean) / second;
      sum += counts[i] * square * square;
    }
    return sum / size();
  }

  private double midpoint(int bin) {
    return (lower[bin] + upper[bin]) / 2;
  }

  private double orderStatistic(long rank) {
    int found = Arrays.binarySearch(cumulative, rank);
    int bin = found >= 0 ? found : -found - 1;
    double position = (rank - (cumulative[bin] - counts[bin]) - 0.5) / counts[bin];
    return lower[bin] + position * (upper[bin] - lower[bin]);
  }
}
