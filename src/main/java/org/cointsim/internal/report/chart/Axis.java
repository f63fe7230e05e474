package org.cointsim.internal.report.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The range of values along one side of a chart.
 *
 * @param low the value at its start
 * @param high the value at its end
 * @param logarithmic whether equal ratios take equal room
 */
record Axis(double low, double high, boolean logarithmic) {
  /** A labelled value. */
  record Tick(double value, String label) {}

  /** Values that differ by less than this share are drawn as one constant. */
  private static final double RESOLUTION = 1e-12;

  /** An axis that holds some values, with a share of their range to spare at each end. */
  static Axis around(DoubleSummaryStatistics values, double spare) {
    if (values.getCount() == 0) {
      return new Axis(0, 1, false);
    }
    double size = Math.max(Math.abs(values.getMin()), Math.abs(values.getMax()));
    double half = values.getMax() / 2 - values.getMin() / 2;
    double margin = 2 * spare * half;
    if (size < Double.MIN_NORMAL / RESOLUTION) {
      margin = 1;
    } else if (half <= RESOLUTION * size) {
      margin = size / 10;
    }
    return new Axis(
        Math.max(-Double.MAX_VALUE, values.getMin() - margin),
        Math.min(Double.MAX_VALUE, values.getMax() + margin),
        false);
  }

  /** How far along a value lies, from 0 to 1. */
  double share(double value) {
    return logarithmic
        ? StrictMath.log(value / low) / StrictMath.log(high / low)
        : (value / 2 - low / 2) / (high / 2 - low / 2);
  }

  /** At most about {@code count} round values: the multiples of 1, 2 or 5 times a power of ten. */
  List<Tick> roundTicks(int count) {
    BigDecimal from = new BigDecimal(low);
    BigDecimal to = new BigDecimal(high);
    BigDecimal least = to.subtract(from).divide(BigDecimal.valueOf(count), MathContext.DECIMAL32);
    int exponent = least.precision() - least.scale() - 1;
    BigDecimal step =
        IntStream.of(1, 2, 5, 10)
            .mapToObj(unit -> BigDecimal.valueOf(unit, -exponent).stripTrailingZeros())
            .filter(candidate -> candidate.compareTo(least) >= 0)
            .findFirst()
            .orElseThrow();
    double size = Math.max(Math.abs(low), Math.abs(high));
    boolean plain = size >= 1e-4 && size < 1e7;
    return Stream.iterate(
            from.divide(step, 0, RoundingMode.CEILING).multiply(step),
            value -> value.compareTo(to) <= 0,
            step::add)
        .map(
            value ->
                new Tick(value.doubleValue(), plain ? value.toPlainString() : scientific(value)))
        .toList();
  }

  private static String scientific(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    return value.signum() == 0
        ? "0"
        : value.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
