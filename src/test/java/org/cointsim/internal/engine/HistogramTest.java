package org.cointsim.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistogramTest {
  static List<Double> summary(Histogram histogram) {
    BinnedSample sample = histogram.sample();
    return Stream.concat(
            Stream.of((double) sample.size(), sample.mean(), sample.variance()),
            IntStream.range(1, 100).mapToObj(i -> sample.quantile(i / 100.0)))
        .toList();
  }

  @Property(seed = "1", tries = 100)
  void mergeOrderChangesNothing(
      @ForAll @Size(min = 1, max = 6) List<@Size(min = 1, max = 30) List<Double>> parts,
      @ForAll long order) {
    Histogram whole = new Histogram(4);
    List<Histogram> pieces = new ArrayList<>();
    for (List<Double> part : parts) {
      Histogram piece = new Histogram(4);
      part.forEach(value -> piece.add(value / 4));
      part.forEach(value -> whole.add(value / 4));
      pieces.add(piece);
    }
    Collections.shuffle(pieces, new Random(order));
    Histogram merged = new Histogram(4);
    pieces.forEach(merged::merge);
    assertThat(summary(merged)).isEqualTo(summary(whole));
  }

  @Test
  void countsCarryPastTheirLowByte() {
    Histogram histogram = new Histogram(8);
    IntStream.range(0, 70_001).forEach(i -> histogram.add(1.5));
    for (int doubling = 0; doubling < 20; doubling++) {
      histogram.merge(histogram);
    }
    assertThat(histogram.sample().size()).isEqualTo(70_001L << 20);
  }

  /** A normal statistic is negative, and crosses zero; its square piles up next to zero. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void binningErrorIsUnderATenthOfTheStandardError(int power) {
    double[] values =
        ZigguratSampler.NormalizedGaussian.of(new Block(1, 0, 1).stream(0))
            .samples(1_000_000)
            .map(x -> Math.pow(x, power))
            .sorted()
            .toArray();
    Histogram histogram = new Histogram(10);
    histogram.add(values, 0, values.length);
    BinnedSample sample = histogram.sample();
    for (double p :
        new double[] {1e-4, 0.001, 0.01, 0.05, 0.3, 0.5, 0.7, 0.95, 0.99, 0.999, 0.9999}) {
      assertThat(sample.quantile(p))
          .as("p = %s", p)
          .isCloseTo(exactQuantile(values, p), within(0.1 * sample.standardError(p)));
    }
    assertThat(sample.mean())
        .isCloseTo(
            Arrays.stream(values).average().orElseThrow(),
            within(0.1 * Math.sqrt(sample.variance() / values.length)));
  }

  @Test
  void standardErrorsAreThoseOfTheKnownDensity() {
    Histogram histogram = new Histogram(10);
    int size = 1_000_000;
    IntStream.range(0, size).forEach(i -> histogram.add(Probit.of((i + 0.5) / size)));
    for (double p : new double[] {1e-4, 0.05, 0.5, 0.99}) {
      double expected = Math.sqrt(p * (1 - p) / size) / Probit.density(Probit.of(p));
      assertThat(histogram.sample().standardError(p)).isCloseTo(expected, withinPercentage(1));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
  void aValueThatIsNotFiniteIsAFault(double value) {
    assertThatThrownBy(() -> new Histogram(8).add(value)).isInstanceOf(ArithmeticException.class);
  }

  private static double exactQuantile(double[] sorted, double p) {
    double rank = (sorted.length + 1.0 / 3) * p + 1.0 / 3;
    int below = (int) rank;
    return sorted[below - 1] + (rank - below) * (sorted[below] - sorted[below - 1]);
  }

  @Test
  void countingAnArrayEqualsCountingEachValue() {
    double[] values =
        new Random(3).doubles(5000).map(u -> (u - 0.3) * (u < 0.6 ? 0x1p-58 : 1)).toArray();
    values[4000] = 0;
    Histogram each = new Histogram(4);
    Arrays.stream(values).forEach(each::add);
    Histogram all = new Histogram(4);
    all.add(values, 0, values.length);
    assertThat(all.sample()).usingRecursiveComparison().isEqualTo(each.sample());
    Histogram singles = new Histogram(4);
    Histogram widened = new Histogram(4);
    for (double value : values) {
      singles.add(new float[] {(float) value}, 0, 1);
      widened.add((float) value);
    }
    assertThat(singles.sample()).usingRecursiveComparison().isEqualTo(widened.sample());
    all.add(Double.MAX_VALUE);
    for (double bad : new double[] {Double.POSITIVE_INFINITY, Double.NaN}) {
      assertThatThrownBy(() -> all.add(new double[] {1, bad}, 0, 2))
          .isInstanceOf(ArithmeticException.class);
    }
  }
}
