package org.cointsim.internal.simulate.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a pretended clock, and a kernel that is a thousand times slower in its first trials. */
class TrialsTest {
  @ParameterizedTest
  @CsvSource({
    "1e-6, 0, 1.5e7, 0.1",
    "1e-6, 25, 1.5e7, 4.1",
    "1e-6, 25, 1e11, 4.1",
    "5e-3, 0, 1e5, 4.7"
  })
  void theForecastIsOfTheCompiledKernelAndCostsLittle(
      double each, int slowTrials, double replications, double mostSeconds) {
    double[] time = {0};
    int[] trials = {0};
    double forecast =
        Trials.seconds(
            (long) replications,
            size -> time[0] += size * each * (trials[0]++ < slowTrials ? 1000 : 1),
            () -> time[0]);

    assertThat(forecast).isCloseTo(each * replications, withinPercentage(1));
    assertThat(time[0]).isLessThan(mostSeconds);
  }
}
