package org.cointsim.internal.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cointsim.internal.engine.BinnedSample;
import org.cointsim.internal.engine.Probit;

/**
 * A distribution's stored numbers. The arrays are shared, and nobody changes them.
 *
 * <p>Between stored probabilities, quantiles lie on a monotone cubic against the probit. For a
 * positive statistic it is their logarithms that do, which is nearly straight in both tails.
 */
public final class Quantiles {
  final double[] probabilities;
  final double[] values;
  final double[] errors;

  Quantiles(double[] probabilities, double[] values, double[] errors) {
    this.probabilities = probabilities;
    this.values = values;
    this.errors = errors;
  }

  /** The quantiles of a sample, on the grid that some replications call for. */
  static Quantiles of(BinnedSample sample, long replications) {
    double[] probabilities = Levels.probabilities(replications);
    return new Quantiles(
        probabilities,
        Arrays.stream(probabilities).map(sample::quantile).toArray(),
        Arrays.stream(probabilities).map(sample::standardError).toArray());
  }

  /** The same, whose errors include an independent one that is a share of each value. */
  Quantiles widened(double share) {
    return share == 0
        ? this
        : new Quantiles(
            probabilities,
            values,
            IntStream.range(0, values.length)
                .mapToDouble(i -> StrictMath.hypot(errors[i], share * values[i]))
                .toArray());
  }

  /** The quantiles that have enough of the replications beyond them to be reported. */
  Quantiles reliable(long replications) {
    int from = 0;
    while (!Levels.supports(replications, probabilities[from])) {
      from++;
    }
    int to = probabilities.length - from;
    return new Quantiles(
        Arrays.copyOfRange(probabilities, from, to),
        Arrays.copyOfRange(values, from, to),
        Arrays.copyOfRange(errors, from, to));
  }

  double quantile(double p) {
    int i = MonotoneCurve.interval(probabilities, p);
    for (int knot = i; knot <= i + 1; knot++) {
      if (Math.abs(probabilities[knot] - p) < Levels.ROUNDING) {
        return values[knot];
      }
    }
    double height = curve(i).value(Probit.of(p));
    return isPositive() ? StrictMath.exp(height) : height;
  }

  double standardError(double p) {
    int i = MonotoneCurve.interval(probabilities, p);
    double share = (quantile(p) - values[i]) / (values[i + 1] - values[i]);
    return share < 1 ? errors[i] + share * (errors[i + 1] - errors[i]) : errors[i + 1];
  }

  /** The probit of the probability below {@code value}, which lies within the stored quantiles. */
  double probit(double value) {
    return curve(MonotoneCurve.interval(values, value)).inverse(height(value));
  }

  /** The curve over interval i, which depends on one more point on each side. */
  private MonotoneCurve curve(int i) {
    int from = Math.max(0, i - 1);
    int to = Math.min(values.length, i + 3);
    return new MonotoneCurve(
        Arrays.stream(probabilities, from, to).map(Probit::of).toArray(),
        Arrays.stream(values, from, to).map(this::height).toArray());
  }

  private double height(double value) {
    return isPositive() ? StrictMath.log(value) : value;
  }

  private boolean isPositive() {
    return values[0] > 0;
  }
}
