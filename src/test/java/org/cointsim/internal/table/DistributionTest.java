package org.cointsim.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.engine.Histogram;
import org.cointsim.internal.engine.Probit;
import org.cointsim.internal.method.johansen.TabulatedJohansen;
import org.cointsim.model.Case;
import org.cointsim.model.Statistic;
import org.cointsim.table.PValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistributionTest {
  private static final ChiSquaredDistribution CHI_SQUARED = ChiSquaredDistribution.of(1);
  private static final Distribution EXACT = exact(CHI_SQUARED::inverseCumulativeProbability);

  /** A table whose stored quantiles have no error, so that only the interpolation has any. */
  private static Distribution exact(DoubleUnaryOperator quantile) {
    double[] probabilities = Levels.probabilities(100_000_000);
    double[] values = Arrays.stream(probabilities).map(quantile).toArray();
    return new Distribution(
        TabulatedJohansen.key(Statistic.TRACE, Case.CONST, 1, 0),
        new Provenance(100_000_000, 1, Provenance.LEGENDRE, 40, 0, 1),
        new Quantiles(probabilities, values, new double[values.length]),
        1,
        2,
        null);
  }

  @Property(seed = "1", tries = 300)
  void thePValueOfACriticalValueIsItsLevel(@ForAll @DoubleRange(min = -4.7, max = 4.7) double z) {
    double level = Probit.probability(z);
    PValue p = EXACT.pValue(EXACT.criticalValue(level));
    assertThat(p.bound()).isEqualTo(PValue.Bound.NONE);
    assertThat(p.value()).isCloseTo(level, within(1e-9 * Math.min(level, 1 - level) + 1e-15));
  }

  @Test
  void interpolationErrorIsUnderATenthOfTheStandardErrorOfAHundredMillion() {
    Distribution signed = exact(p -> Probit.of(p) - 1);
    for (double z = -4.7; z < 4.7; z += 0.01) {
      double level = Probit.probability(-z);
      double error = Math.sqrt(level * (1 - level) / 1e8);
      assertThat(CHI_SQUARED.survivalProbability(EXACT.criticalValue(level)))
          .isCloseTo(level, within(0.1 * error));
      assertThat(signed.pValue(z - 1).value()).isCloseTo(level, within(0.1 * error));
    }
  }

  @Test
  void pValuesFallEvenWhereTheQuantilesAreRough() {
    Histogram histogram = new Histogram(9);
    new Block(1, 0, 1).stream(0).doubles(150).forEach(histogram::add);
    Distribution rough =
        Distribution.of(
            EXACT.key(), new Provenance(150, 1, Provenance.LEGENDRE, 9, 0, 1), histogram.sample());
    assertThat(
            IntStream.rangeClosed(0, 5000)
                .mapToDouble(i -> -rough.pValue(i / 5000.0).value())
                .toArray())
        .isSorted();
    assertThat(Arrays.stream(rough.stored().errors)).allMatch(error -> error > 0 && error < 10);
  }

  @Test
  void beyondTheTableAPValueIsABound() {
    assertThat(EXACT.pValue(99))
        .extracting(PValue::value, PValue::bound)
        .containsExactly(1e-6, PValue.Bound.BELOW);
    assertThat(EXACT.pValue(-1))
        .extracting(PValue::value, PValue::bound)
        .containsExactly(0.999999, PValue.Bound.ABOVE);
    assertThatThrownBy(() -> EXACT.pValue(Double.NaN)).isInstanceOf(InvalidInputException.class);
  }

  @Test
  void theGridGoesOutWhileAHundredDrawsLieBeyond() {
    assertThat(Levels.probabilities(1_999_999))
        .hasSize(221)
        .startsWith(0.0001, 0.0002, 0.0005, 0.001)
        .contains(0.025, 0.95)
        .endsWith(0.9999)
        .isSorted();
    assertThat(Levels.probabilities(10_000_000)).hasSize(227).startsWith(0.00001).endsWith(0.99999);
  }

  @ParameterizedTest
  @CsvSource({
    "0.1, 100",
    "0.9, 100",
    "0.01, 1000",
    "0.0001, 100000",
    "0.9999, 100000",
    "0.00007, 2000000",
    "0.000001, 100000000"
  })
  void theRefusalNamesTheReplicationsThatSuffice(double level, long needed) {
    assertThat(Levels.supports(needed, level)).isTrue();
    assertThatThrownBy(() -> Levels.require(needed - 1, level))
        .hasMessageContaining("replications of " + needed + " ");
  }
}
