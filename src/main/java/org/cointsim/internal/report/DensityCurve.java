package org.cointsim.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cointsim.internal.engine.Probit;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.Levels;
import org.cointsim.table.NullDistribution;

/**
 * A distribution's density and distribution function, drawn from its critical values.
 *
 * <p>With g(z) the quantile at Φ(z), the density at g(z) is φ(z)/g′(z). Since g, or its logarithm
 * for a positive statistic, is nearly straight, its slope can be averaged over a window that is
 * wide enough to hide the simulation's noise. The window narrows as the replications grow.
 */
public final class DensityCurve {
  private static final double STEP = 0.05;

  /** Curves end at the probabilities 0.001 and 0.999, if the table reaches beyond them. */
  private static final int DRAWN = 62;

  private static final int READ = 74;

  /** A tail is far when it is this many interquartile ranges beyond its quartile. */
  private static final double FAR = 5;

  /** Central quantiles that are closer than this share of the interdecile range are one lump. */
  private static final double LUMP = 1e-3;

  /** The steps from the median to a quartile, and to a decile. */
  private static final int QUARTILE = 13;

  private static final int DECILE = 25;

  /** The fewest steps on each side of a slope. */
  private static final int NARROWEST = 2;

  private final List<Chart.Point> density = new ArrayList<>();
  private final List<Chart.Point> cumulative = new ArrayList<>();
  private final boolean upperTail;
  private final boolean continuous;
  private final double atMedian;

  /** Takes the critical value of each level, in whichever tail, and the draws behind them. */
  public DensityCurve(DoubleUnaryOperator criticalValue, long replications) {
    this(criticalValue, replications, level -> level * replications >= 1);
  }

  private DensityCurve(
      DoubleUnaryOperator criticalValue, long replications, DoublePredicate known) {
    upperTail = criticalValue.applyAsDouble(0.1) > criticalValue.applyAsDouble(0.9);
    int reach =
        (int)
            IntStream.rangeClosed(1, READ)
                .filter(i -> known.test(Probit.probability(-i * STEP)))
                .count();
    double[] quantiles =
        IntStream.rangeClosed(-reach, reach)
            .mapToDouble(
                i -> criticalValue.applyAsDouble(Probit.probability((upperTail ? -i : i) * STEP)))
            .toArray();
    boolean positive = quantiles[0] > 0;
    double[] heights =
        positive ? Arrays.stream(quantiles).map(StrictMath::log).toArray() : quantiles;
    int window =
        (int) Math.max(NARROWEST, 3 * StrictMath.pow((double) replications, -1.0 / 7) / STEP);
    int drawn = Math.min(DRAWN, reach - NARROWEST);
    for (int i = -drawn; i <= drawn; i++) {
      double x = quantiles[reach + i];
      double slope = slope(heights, reach + i, window);
      density.add(new Chart.Point(x, Probit.density(i * STEP) / (positive ? x * slope : slope), 0));
      cumulative.add(new Chart.Point(x, Probit.probability(i * STEP), 0));
    }
    atMedian = density.get(drawn).y();
    int decile = Math.min(DECILE, reach);
    int quartile = Math.min(QUARTILE, drawn);
    double lump = LUMP * (quantiles[reach + decile] - quantiles[reach - decile]);
    continuous =
        IntStream.rangeClosed(reach - quartile, reach + quartile)
                .allMatch(i -> quantiles[i + NARROWEST] - quantiles[i - NARROWEST] > lump)
            && density.stream().allMatch(point -> Double.isFinite(point.y()));
  }

  static DensityCurve of(NullDistribution distribution) {
    long replications = distribution.replications();
    return new DensityCurve(
        distribution::criticalValue, replications, level -> knows(distribution, level));
  }

  /** A bootstrap's draws reach to their last, but a table keeps back its roughest quantiles. */
  static boolean knows(NullDistribution distribution, double level) {
    return distribution instanceof Distribution
        ? Levels.supports(distribution.replications(), level)
        : level * distribution.replications() >= 1;
  }

  /**
   * Drops tails so long that they would squeeze the rest out of sight, and tells whether it did.
   */
  public boolean cutFarTails() {
    double low = cumulative.get(cumulative.size() / 2 - QUARTILE).x();
    double high = cumulative.get(cumulative.size() / 2 + QUARTILE).x();
    Predicate<Chart.Point> far =
        point -> Math.max(low - point.x(), point.x() - high) > FAR * (high - low);
    density.removeIf(far);
    return cumulative.removeIf(far);
  }

  /** Whether it has a density, which one with lumps of probability does not. */
  public boolean isContinuous() {
    return continuous;
  }

  List<Chart.Point> cumulative() {
    return cumulative;
  }

  boolean rejectsInUpperTail() {
    return upperTail;
  }

  /** Whether the density soars towards its left end, as that of χ²(1) does. */
  boolean hasPole() {
    return density.get(0).y() > 3 * atMedian;
  }

  /** The height that a chart needs for it, leaving out any pole. */
  double height() {
    return hasPole()
        ? 2 * atMedian
        : density.stream().mapToDouble(Chart.Point::y).max().orElseThrow();
  }

  /** The density where it is no higher than a limit. */
  List<Chart.Point> densityUpTo(double limit) {
    return density.stream().filter(point -> point.y() <= limit).toList();
  }

  /**
   * The least-squares slope over some steps on each side, with Epanechnikov's weights. Near an end
   * one side is short, and the other keeps its length.
   */
  private static double slope(double[] heights, int centre, int half) {
    double total = 0;
    double steps = 0;
    double squares = 0;
    double rises = 0;
    double products = 0;
    for (int j = Math.max(-half, -centre); j <= half && centre + j < heights.length; j++) {
      double weight = 1 - (double) j * j / ((half + 1) * (half + 1));
      double rise = heights[centre + j] - heights[centre];
      total += weight;
      steps += weight * j;
      squares += weight * j * j;
      rises += weight * rise;
      products += weight * j * rise;
    }
    return (total * products - steps * rises) / (total * squares - steps * steps) / STEP;
  }
}
