package org.cointsim.internal.method.longrun;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cointsim.InvalidInputException;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.estimate.LongRunRegression;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are from statsmodels 0.13.5, and SciPy for the autoregressive errors. */
class LongRunRegressionTest {
  private static final Series DATA = Samples.US.select("consumption", "gdp");
  private static final List<LongRunRegression> ALL =
      List.of(
          LongRunRegression.ols(),
          LongRunRegression.errorCorrection(Lags.inLevels(2)),
          LongRunRegression.dynamicOls(2).withBandwidth(4),
          LongRunRegression.dynamicGls(2, 1));

  @ParameterizedTest
  @CsvSource({
    "0, 203, 1.074758, 0.002191",
    "1, 201, 1.054964, 0.020867",
    "2, 198, 1.075232, 0.004349",
    "3, 197, 1.079924, 0.011118"
  })
  void consumptionOnIncome(int estimator, int observations, double slope, double error) {
    LongRunRegression.Fit fit = ALL.get(estimator).fit(DATA);
    assertThat(fit.observations()).isEqualTo(observations);
    assertThat(fit.residuals()).hasSize(observations);
    assertThat(fit.coefficients().rowNames()).containsExactly("const", "gdp");
    assertThat(fit.coefficients().values()[1][0]).isCloseTo(slope, within(1e-6));
    assertThat(fit.coefficients().standardErrors()[1][0]).isCloseTo(error, within(1e-6));
    assertThat(fit.notices().stream().anyMatch(notice -> notice.contains("not valid")))
        .isEqualTo(estimator == 0);
  }

  @Test
  void aWaldTestIsTheQuadraticFormHoweverItIsWritten() {
    LongRunRegression.Fit fit = LongRunRegression.dynamicOls(1).fit(Samples.US);
    double[][] b = fit.coefficients().values();
    SimpleMatrix gap = new SimpleMatrix(new double[] {b[1][0], b[2][0] - 1});
    double expected =
        gap.dot(new SimpleMatrix(fit.covariance()).extractMatrix(1, 3, 1, 3).solve(gap));
    for (String text :
        List.of("investment = 0; gdp = 1", "gdp+investment=1 ; 2*gdp - 1 = 1 - .5e1*investment")) {
      assertThat(fit.wald(text).value()).isCloseTo(expected, within(1e-7 * expected));
      assertThat(fit.wald(text).degreesOfFreedom()).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "gdp",
        "gdp =",
        "= 1",
        "income = 1",
        "gdp = gdp",
        "1 = 1",
        "gdp = 1 = 2",
        "gdp*gdp = 1",
        "gdp = 1e999",
        "gdp = 1; gdp = 2"
      })
  void badRestrictionsAreRefused(String text) {
    assertThatThrownBy(() -> LongRunRegression.ols().fit(DATA).wald(text))
        .isInstanceOf(InvalidInputException.class);
  }

  @Property(seed = "1", tries = 10)
  void theSlopeFollowsTheUnitsAndTheTrendIsAbsorbed(
      @ForAll long seed, @ForAll @IntRange(min = -20, max = 20) int power) {
    Series data = Samples.vecm(new double[] {-0.4, 0}, new double[] {1, -2}, 120, seed);
    double factor = Math.pow(10, power);
    double[] y = data.column("y1");
    Series changed =
        Samples.with(Samples.scaled(data, "y2", factor), "y1", t -> y[t] + 0.5 * (t + 1));
    for (LongRunRegression estimator : ALL) {
      double[][] before = estimator.with(EquationCase.TREND).fit(data).coefficients().values();
      double[][] after = estimator.with(EquationCase.TREND).fit(changed).coefficients().values();
      assertThat(after[1][0]).isCloseTo(before[1][0] + 0.5, within(1e-7));
      assertThat(after[2][0] * factor).isCloseTo(before[2][0], within(1e-7));
    }
  }

  @Test
  void collinearOrShortDataAreRefused() {
    double[] gdp = DATA.column("gdp");
    for (LongRunRegression estimator : ALL) {
      assertThatThrownBy(
              () -> estimator.fit(Samples.with(DATA, "consumption", t -> 3 * gdp[t] + 1)))
          .hasMessageContaining("collinear");
      assertThatThrownBy(() -> estimator.fit(DATA.slice(0, 3))).hasMessageContaining("too few");
    }
  }
}
