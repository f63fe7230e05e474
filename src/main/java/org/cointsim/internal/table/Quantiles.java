package org.cointsim.internal.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cointsim.internal.engine.BinnedSample;
import org.cointsim.internal.engine.Probit;
import org.cointsim.table.PValue;
import org.jspecify.annotations.Nullable;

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

  /** Made when first needed. Threads that race make the same. */
  private volatile @Nullable MonotoneCurve curve;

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
    double height = curve().value(Probit.of(p));
    return isPositive() ? StrictMath.exp(height) : height;
  }

  double standardError(double p) {
    int i = MonotoneCurve.interval(probabilities, p);
    double share = (quantile(p) - values[i]) / (values[i + 1] - values[i]);
    return share < 1 ? errors[i] + share * (errors[i + 1] - errors[i]) : errors[i + 1];
  }

  /** The probit of the probability below {@code value}, which lies within the stored quantiles. */
  double probit(double value) {
    return curve().inverse(height(value));
  }

  /** The probability below a value, with the error that the quantiles' errors imply. */
  PValue below(double value) {
    if (value < values[0]) {
      return new PValue(probabilities[0], below(values[0]).standardError(), PValue.Bound.BELOW);
    }
    double p = Probit.probability(probit(value));
    int i = MonotoneCurve.interval(values, value);
    double slope =
        StrictMath.log(probabilities[i + 1] / probabilities[i]) / (values[i + 1] - values[i]);
    return new PValue(p, p * slope * standardError(p), PValue.Bound.NONE);
  }

  private MonotoneCurve curve() {
    MonotoneCurve made = curve;
    if (made == null) {
      made =
          new MonotoneCurve(
              Arrays.stream(probabilities).map(Probit::of).toArray(),
              Arrays.stream(values).map(this::height).toArray());
      curve = made;
    }
    return made;
  }

  private double height(double value) {
    return isPositive() ? StrictMath.log(value) : value;
  }

  private boolean isPositive() {
    return values[0] > 0;
  }
}
