package org.cointsim.internal.analysis.checks;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.linalg.Columns;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Extents;
import org.cointsim.internal.regression.Formula;
import org.cointsim.internal.regression.KnownBreaks;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.LaggedProducts;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Segments;
import org.cointsim.internal.regression.Smoothing;
import org.cointsim.internal.regression.SolvedDesign;
import org.cointsim.internal.regression.Taper;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.text.Lists;
import org.cointsim.model.Criterion;
import org.cointsim.model.LagWindow;
import org.cointsim.model.Lags;

/** What one series shows of itself. Each sign is rare in a series that lacks its cause. */
public final class Signs {
  /** A mean step of this many standard errors is a drift. */
  static final double DRIFT = 3.5;

  /** The variances of two parts of the sample differ by this factor at least. */
  private static final double UNEQUAL = 4;

  /** The 0.1% point of the largest distance of a Brownian bridge from zero. */
  private static final double BENT = 1.95;

  /** Each of those parts has this share of the sample at least. */
  private static final double SHORTEST = 0.1;

  /** Dickey and Fuller's t ratio with a trend passes this in under one sample in 10,000. */
  private static final double EXPLOSIVE = 1.5;

  /** About the 10% point of that ratio with a constant. */
  private static final double REVERTS = -2.57;

  /** What a seasonal dummy must gain, as a multiple of BIC's penalty. */
  private static final double SEASONAL = 1.5;

  final String name;

  private final Variables series;
  private final int powers;

  /** The differences, less their mean, the seasons, and the jumps of any breaks and dummies. */
  private final double[] steps;

  private final double drift;

  /** Takes one of some variables, whose model has some powers of time. */
  Signs(Variables variables, int index, int powers) {
    name = variables.names.get(index);
    series = variables.withSeries(List.of(name), variables.levels[index]);
    this.powers = Math.max(1, powers);
    Variables jumping = KnownBreaks.withJumps(series);
    List<Regressor> terms =
        jumping.fixed(Math.max(1, powers - 1)).stream()
            .filter(term -> term.kind() != Regressor.Kind.SHIFT || powers > 1)
            .toList();
    double[] net = centredSteps(series.levels[0]);
    double mean = (series.levels[0][net.length] - series.levels[0][0]) / net.length;
    if (terms.size() > 1 || !jumping.impulses(1, 0).isEmpty()) {
      try {
        LeastSquares fit =
            LeastSquares.of(
                jumping, Regressor.difference(0, 0), Lists.joined(terms, jumping.impulses(1, 0)));
        net = fit.errors();
        mean = fit.coefficients().get(0);
      } catch (InvalidInputException e) {
        // The terms leave nothing of the differences, which must then serve as they are.
      }
    }
    steps = net;
    drift = mean;
  }

  /** Those of a series alone. */
  public static Signs of(double[] values) {
    return new Signs(Variables.of("", values), 0, 1);
  }

  private static double[] centredSteps(double[] values) {
    double[] steps = new double[values.length - 1];
    double mean = (values[steps.length] - values[0]) / steps.length;
    Arrays.setAll(steps, t -> values[t + 1] - values[t] - mean);
    return steps;
  }

  /** The t ratio of the mean step, by a long-run variance. */
  public double driftRatio() {
    int count = steps.length;
    return drift
        * count
        / Math.sqrt(
            new Taper(LagWindow.BARTLETT, Math.min(count, 1 + 3 * Smoothing.usualBandwidth(count)))
                .sum(steps));
  }

  /** Whether it clearly drifts. */
  public boolean drifts() {
    return Math.abs(driftRatio()) > DRIFT;
  }

  boolean explodes() {
    List<Regressor> fixed = Lists.joined(series.fixed(Math.max(2, powers)), series.impulses(2, 0));
    return holds(
        () ->
            new SolvedDesign(Design.errorCorrection(fixed, 1, 1, 2), series, Extents.WHOLE)
                    .value(Formula.T_RATIO)
                > EXPLOSIVE);
  }

  /** Differences that are less persistent are stationary, whatever a short sample can show. */
  boolean isIntegratedTwice() {
    return correlation(steps, 1) > 0.8 && holds(() -> tau(steps, 1) > REVERTS);
  }

  boolean hasPersistentSteps() {
    return correlation(steps, 1) > Math.max(0.25, 1.65 / Math.sqrt(steps.length));
  }

  /**
   * The period, or else 1, at which the differences go on repeating once their seasonal means are
   * gone.
   */
  int seasonalRoots() {
    for (int period : series.seasons() > 1 ? List.of(series.seasons()) : List.of(4, 12)) {
      double[] net = steps.clone();
      for (int season = 0; season < period && steps.length >= 5 * period; season++) {
        int[] rows = IntStream.iterate(season, t -> t < net.length, t -> t + period).toArray();
        double mean = Arrays.stream(rows).mapToDouble(t -> net[t]).average().orElseThrow();
        Arrays.stream(rows).forEach(t -> net[t] -= mean);
      }
      if (steps.length >= 5 * period
          && correlation(net, period) > 0.5 + Math.max(0, correlation(net, 1)) / 2) {
        return period;
      }
    }
    return 1;
  }

  /** The seasons, of 1, 4 and 12, that a strict criterion chooses. */
  int seasons() {
    int chosen = 1;
    double best = Double.POSITIVE_INFINITY;
    for (int seasons : List.of(1, 4, 12)) {
      Variables seasonal = series.withTerms(seasons, series.dummies, Segments.NONE);
      List<Regressor> columns = Design.errorCorrection(seasonal.fixed(2), 1, 1, 2).columns();
      try {
        int k = columns.size() - 1;
        double root = seasonal.factor(columns, 1, 2, series.rows).get(k, k);
        double value =
            StrictMath.log(root * root)
                + SEASONAL * seasons * StrictMath.log(series.rows) / (series.rows - 2 - k);
        chosen = value < best ? seasons : chosen;
        best = Math.min(best, value);
      } catch (InvalidInputException e) {
        // The user's dummies already hold these seasons, or the rows are too few to tell.
        break;
      }
    }
    return chosen;
  }

  /** The absolute steps, whose outliers count for little, as multiples of their mean. */
  double[] sizes() {
    double mean = Arrays.stream(steps).map(Math::abs).average().orElseThrow();
    return Arrays.stream(steps).map(step -> Math.abs(step) / mean).toArray();
  }

  /** Whether the running sum of such sizes bends clearly, and by much. */
  static boolean bends(double[] sizes) {
    int count = sizes.length;
    double[] centred = Arrays.stream(sizes).map(size -> size - 1).toArray();
    double sum = 0;
    double widest = 0;
    double ratio = 1;
    for (int t = 1; t < count; t++) {
      sum += centred[t - 1];
      if (Math.abs(sum) > widest && Math.min(t, count - t) >= SHORTEST * count) {
        widest = Math.abs(sum);
        ratio = Math.pow((1 + sum / t) / (1 - sum / (count - t)), 2);
      }
    }
    return Math.max(ratio, 1 / ratio) > UNEQUAL
        && widest > BENT * Math.sqrt(Columns.dot(centred, centred));
  }

  /**
   * The size of a negative moving average, or else 0. There is one if the differences are
   * negatively autocorrelated, and a unit root with a moving average explains that better than a
   * stationary autoregression does. Both have one coefficient, and both likelihoods are those of
   * the differences. Autocorrelation alone cannot tell them apart.
   *
   * @param lagged whether the method has lagged differences, and so an autoregression of the
   *     differences does no harm
   */
  double movingAverage(boolean lagged) {
    double first = correlation(steps, 1);
    List<Regressor> fixed = series.fixed(drifts() ? Math.max(2, powers) : powers);
    Regressor level = Regressor.level(0, 0);
    if (!(first < -Math.max(0.2, 1.65 / Math.sqrt(steps.length)))
        || !holds(() -> LeastSquares.of(series, level, fixed).freedom() > 2)) {
      return 0;
    }
    double[] u = LeastSquares.of(series, level, fixed).errors();
    int n = u.length - 1;
    double[] w = IntStream.range(0, n).mapToDouble(t -> u[t + 1] - u[t]).toArray();
    double before = LaggedProducts.dot(u, 0, u, 0, n);
    double root = Math.max(-0.99, Math.min(1, LaggedProducts.dot(u, 0, u, 1, n) / before));
    double squares = (1 - root * root) * u[0] * u[0];
    for (int t = 0; t < n; t++) {
      squares += Math.pow(u[t + 1] - root * u[t], 2);
    }
    double stationary = n * Math.log(squares) + Math.log1p(n * (1 - root) / (1 + root));
    double differenced = n * Math.log(Columns.dot(w, w) * (1 - first * first));
    double least = lagged ? Math.min(stationary, differenced) : stationary;
    double size = 0;
    for (int i = 4; i < 20; i++) {
      double value = deviance(w, i / 20.0);
      size = value < least ? i / 20.0 : size;
      least = Math.min(least, value);
    }
    return size;
  }

  /** Minus twice the exact log-likelihood of w = e − θ e(−1), but for a constant. */
  private static double deviance(double[] w, double theta) {
    double variance = Double.POSITIVE_INFINITY;
    double error = 0;
    double squares = 0;
    double determinant = 1;
    for (double value : w) {
      error = value + theta / variance * error;
      variance = 1 + theta * theta * (1 - 1 / variance);
      squares += error * error / variance;
      determinant *= variance;
    }
    return w.length * Math.log(squares) + Math.log(determinant);
  }

  /** Dickey and Fuller's t ratio of some values, with some powers of time and lags by BIC. */
  static double tau(double[] values, int powers) {
    Variables series = Variables.of("residual", values);
    LagSearch search =
        new LagSearch(
            Lags.chosenBy(Criterion.BIC),
            values.length,
            order -> Design.errorCorrection(Regressor.polynomials(powers), 1, 1, order));
    return new SolvedDesign(search.at(search.choose(series)), series, Extents.WHOLE)
        .value(Formula.T_RATIO);
  }

  /**
   * The t ratio of a relation's last value in one series' differences, with a lag of them all. The
   * first series' equation has the others' current differences too.
   */
  static double adjustment(Variables variables, int index, double[] gap) {
    int n = variables.size();
    double[][] levels = Arrays.copyOf(variables.levels, n + 1);
    levels[n] = gap;
    Design design =
        new Design(
            Stream.of(
                    variables.fixed(1),
                    variables.impulses(2, 0),
                    Regressor.differences(1, index == 0 ? n : 1, 0, 0),
                    Regressor.differences(0, n, 1, 1))
                .flatMap(List::stream)
                .toList(),
            Regressor.levels(n, n + 1, 1),
            List.of(Regressor.difference(index, 0)));
    List<String> names = Stream.concat(variables.names.stream(), Stream.of("relation")).toList();
    return new SolvedDesign(design, variables.withSeries(names, levels), Extents.WHOLE)
        .value(Formula.T_RATIO);
  }

  static double correlation(double[] values, int lag) {
    return LaggedProducts.dot(values, 0, values, lag, values.length - lag)
        / LaggedProducts.dot(values, 0, values, 0, values.length);
  }

  /** A sign whose regression the data do not allow is not seen. */
  static boolean holds(BooleanSupplier sign) {
    try {
      return sign.getAsBoolean();
    } catch (InvalidInputException e) {
      return false;
    }
  }
}
