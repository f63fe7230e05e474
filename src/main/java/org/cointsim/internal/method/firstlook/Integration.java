package org.cointsim.internal.method.firstlook;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.cointsim.data.Series;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.DataOptions;
import org.cointsim.internal.analysis.checks.Signs;
import org.cointsim.internal.data.Derived;
import org.cointsim.internal.method.unitroot.DickeyFuller;
import org.cointsim.internal.method.unitroot.Kpss;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.regression.Estimates;
import org.cointsim.internal.text.Lists;
import org.cointsim.model.EquationCase;

/**
 * The evidence on one series' order of integration.
 *
 * @param name the series
 * @param drift the t ratio of its mean step
 * @param levels the tests of its levels
 * @param differences those of its differences
 */
record Integration(String name, double drift, Pair levels, Pair differences) {
  /** With a larger t ratio, the tests of the levels allow for a trend. */
  private static final double TREND = 2;

  /**
   * Two tests with opposite nulls.
   *
   * @param unitRoot that of a unit root
   * @param stationarity that of stationarity
   */
  record Pair(Reading unitRoot, Reading stationarity) {
    static Pair of(
        String subject,
        EquationCase deterministic,
        Series data,
        Settings settings,
        Context context) {
      return new Pair(
          Reading.of(subject, new DickeyFuller(), "tau", deterministic, data, settings, context),
          Reading.of(subject, new Kpss(), "eta", deterministic, data, settings, context));
    }

    boolean isStationary() {
      return unitRoot.rejects() && !stationarity.rejects();
    }

    boolean isIntegrated() {
      return !unitRoot.rejects() && stationarity.rejects();
    }
  }

  /** What the four tests say. */
  enum Order {
    ZERO("I(0)"),
    ZERO_OR_ONE("I(0) or I(1)"),
    ONE("I(1)"),
    ONE_OR_TWO("I(1) or I(2)"),
    TWO("I(2)"),
    UNKNOWN("unknown");

    private final String words;

    Order(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  static Integration of(String name, Series data, Settings settings, Context context) {
    List<String> names = Lists.led(name, settings.list(DataOptions.DUMMIES));
    double[] values = data.column(name);
    double drift = Signs.of(values).driftRatio();
    double[][] steps =
        names.stream()
            .map(data::column)
            .map(column -> Arrays.copyOfRange(column, 1, column.length))
            .toArray(double[][]::new);
    Arrays.setAll(steps[0], t -> values[t + 1] - values[t]);
    Series own = data.select(names.toArray(String[]::new));
    Pair levels = Pair.of(name, EquationCase.TREND, own, settings, context);
    if (Math.abs(drift) <= TREND) {
      // The mean step of a series that is stationary about a mild trend is seldom significant.
      Pair level = Pair.of(name, EquationCase.CONST, own, settings, context);
      boolean needsTrend =
          levels.unitRoot.outcome().rejects(Evidence.CLEARLY)
              && (!level.unitRoot.rejects() || (levels.isStationary() && !level.isStationary()));
      levels = needsTrend ? levels : level;
    }
    return new Integration(
        name,
        drift,
        levels,
        Pair.of(
            Estimates.difference(name, 0),
            EquationCase.CONST,
            Derived.of(data, 1, names, steps),
            settings,
            context));
  }

  /** The two-sided p-value of no drift. */
  double driftPValue() {
    return ChiSquaredDistribution.of(1).survivalProbability(drift * drift);
  }

  /**
   * An order is named alone only where the tests of a unit root and of stationarity agree on it.
   */
  Order order() {
    if (levels.isStationary()) {
      return Order.ZERO;
    }
    if (!differences.unitRoot.rejects()) {
      return differences.isIntegrated()
          ? Order.TWO
          : levels.stationarity.rejects() ? Order.ONE_OR_TWO : Order.UNKNOWN;
    }
    return !levels.isIntegrated()
        ? Order.ZERO_OR_ONE
        : differences.isStationary() ? Order.ONE : Order.ONE_OR_TWO;
  }

  Stream<Reading> readings() {
    return Stream.of(
        levels.unitRoot, levels.stationarity, differences.unitRoot, differences.stationarity);
  }
}
