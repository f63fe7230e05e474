package org.cointsim.internal.method.longrun;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.estimate.Coefficients;
import org.cointsim.estimate.LongRunRegression;
import org.cointsim.internal.regression.Taper;
import org.cointsim.model.EquationCase;
import org.cointsim.model.LagWindow;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelCorrectedTest {
  private static LongRunRegression of(boolean canonical) {
    return canonical ? LongRunRegression.canonical() : LongRunRegression.fullyModifiedOls();
  }

  /** Expected: arch's first coefficient after the fixed terms, and its last. */
  @ParameterizedTest
  @CsvSource({
    "false, CONST, 1.28914163, 0.122830997, 1.00146179",
    "true, CONST, 1.28770451, 0.125994082, 1.01498308",
    "false, TREND, 1.25739, 0.19543127, 0.852516577",
    "true, TREND, 1.2320145, 0.206246738, 0.783792731"
  })
  void theEstimatesOfArch(
      boolean canonical, EquationCase deterministic, double income, double error, double rate) {
    Coefficients found =
        of(canonical).with(deterministic).withBandwidth(4).fit(Samples.DENMARK).coefficients();
    int place = found.rowNames().indexOf("LRY");
    assertThat(
            new double[] {
              found.values()[place][0],
              found.standardErrors()[place][0],
              found.values()[place + 2][0]
            })
        .containsExactly(new double[] {income, error, rate}, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"false, QS", "true, PARZEN", "false, BARTLETT"})
  void theAutomaticBandwidthIgnoresUnitsAndOrder(boolean canonical, LagWindow kernel) {
    LongRunRegression estimator = of(canonical).with(kernel).withAutomaticBandwidth();
    Series other = Samples.scaled(Samples.DENMARK, "IBO", 1e9).select("LRM", "LRY", "IDE", "IBO");
    assertThat(estimator.fit(other).coefficients().values()[1][0])
        .isCloseTo(estimator.fit(Samples.DENMARK).coefficients().values()[1][0], within(1e-8));
  }

  /** Expected: the integrals of the kernels, which are 1, 3/4 and 5/4 (Andrews 1991). */
  @ParameterizedTest
  @CsvSource({"BARTLETT, 1", "PARZEN, 0.75", "QS, 1.25"})
  void theWeightsAddUpToTheKernelsIntegral(LagWindow kernel, double integral) {
    Taper taper = new Taper(kernel, 100);
    assertThat(IntStream.rangeClosed(0, taper.lags(100_000)).mapToDouble(taper::weight).sum() / 100)
        .isCloseTo(integral, within(1e-4));
  }
}
