package org.cointsim.internal.regression;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cointsim.internal.text.Remedy;

/**
 * Notices a variance that changes so much over the sample that tables and the plain bootstrap fail.
 */
public final class Volatility {
  /** The variances of the two parts differ by this factor at least. */
  private static final double LARGE = 4;

  /** The 0.1% point of the largest distance of a Brownian bridge from zero. */
  private static final double CLEAR = 1.95;

  /** Each part has this share of the sample at least. */
  private static final double SHORTEST = 0.1;

  private Volatility() {}

  /**
   * A notice if the cumulated absolute steps of some series bend clearly, and by much. Absolute
   * values keep outliers from counting.
   */
  public static Optional<String> notice(Variables variables) {
    return IntStream.range(0, variables.modelled().size())
        .filter(i -> changes(variables.levels[i]))
        .boxed()
        .findFirst()
        .map(
            i ->
                "the variance of '"
                    + variables.names.get(i)
                    + "' changes over the sample, and this test may then reject far too often; "
                    + Remedy.WILD
                    + " allows for that");
  }

  private static boolean changes(double[] series) {
    int count = series.length - 1;
    double drift = (series[count] - series[0]) / count;
    double[] sizes =
        IntStream.range(0, count)
            .mapToDouble(t -> Math.abs(series[t + 1] - series[t] - drift))
            .toArray();
    double mean = Arrays.stream(sizes).sum() / count;
    Arrays.setAll(sizes, t -> sizes[t] - mean);
    double sum = 0;
    double widest = 0;
    double ratio = 1;
    for (int t = 1; t < count; t++) {
      sum += sizes[t - 1];
      if (Math.abs(sum) > widest && Math.min(t, count - t) >= SHORTEST * count) {
        widest = Math.abs(sum);
        ratio = Math.pow((mean + sum / t) / (mean - sum / (count - t)), 2);
      }
    }
    return Math.max(ratio, 1 / ratio) > LARGE && widest > CLEAR * Math.sqrt(Bartlett.sum(sizes, 0));
  }
}
