package org.cointsim.internal.method.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.estimate.CommonCycles;
import org.cointsim.estimate.CycleFit;
import org.cointsim.estimate.LongRunRegression;
import org.cointsim.estimate.Vecm;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.model.Case;
import org.cointsim.model.Lags;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The iterative estimators reach the best of their local optima. */
class LocalMaximaTest {
  private static final Series DATA = Samples.awkward("two-maxima");
  private static final CommonCycles MODEL =
      CommonCycles.withDefaults()
          .with(Vecm.withDefaults().with(Case.RCONST).with(Lags.inLevels(3)));

  @ParameterizedTest
  @EnumSource(names = {"ITERATED", "ONE_STAGE"})
  void theCyclesReachTheHigherMaximumAndSaySo(CommonCycles.Estimator estimator) {
    CycleFit fit = MODEL.with(estimator).fit(DATA, 1, 2);

    assertThat(fit.logLikelihood()).isCloseTo(539.5890, within(5e-5));
    // SciPy's Nelder-Mead search of the concentrated likelihood: src/test/python/references.py.
    assertThat(Samples.column(fit.beta().values(), 0))
        .containsExactly(new double[] {1, -1.14093, -2.12321, 0.66312}, within(2e-5));
    assertThat(fit.notices())
        .anyMatch(
            notice -> notice.contains("more than one local maximum") && notice.contains("2.16"));
  }

  @Test
  void theTestOfTheCyclesUsesThatMaximum() {
    CommonCycles.Tests tests = MODEL.test(DATA, 1, 1);
    double unrestricted =
        Vecm.withDefaults().with(Case.RCONST).with(Lags.inLevels(3)).fit(DATA, 1).logLikelihood();

    assertThat(tests.byCycles().get(2))
        .filteredOn(test -> test.name().equals("lr_det"))
        .singleElement()
        .satisfies(
            test ->
                assertThat(test.value()).isCloseTo(2 * (unrestricted - 539.5890), within(2e-4)));
    assertThat(tests.notices()).anyMatch(notice -> notice.contains("local maximum"));
  }

  @Test
  void aDisagreementOfTheTwoStatisticsGetsANotice() {
    assertThat(
            CommonCycles.withDefaults()
                .with(Vecm.withDefaults().with(Case.RCONST))
                .test(DATA, 1, 1)
                .notices())
        .anyMatch(notice -> notice.contains("at 10% lr selects 3 cycles and lr_det 2"));
    assertThat(MODEL.test(DATA, 1, 1).notices()).noneMatch(notice -> notice.contains("disagree"));
  }

  @Test
  void oneMaximumGetsNoNotice() {
    assertThat(
            CommonCycles.withDefaults()
                .with(Vecm.withDefaults().with(Lags.inLevels(3)))
                .fit(Samples.US, 1, 2)
                .notices())
        .noneMatch(notice -> notice.contains("maximum"));
  }

  @Test
  void dynamicGlsTellsOfALowerMinimumAtAUnitRoot() {
    Series data = Samples.US.select("consumption", "gdp");
    LongRunRegression.Fit fit = LongRunRegression.dynamicGls(0, 1).fit(data);
    DoubleUnaryOperator length =
        root -> leastLength(data.column("consumption"), data.column("gdp"), root);

    assertThat(Math.sqrt(Arrays.stream(fit.residuals()).map(e -> e * e).sum()))
        .isLessThanOrEqualTo(
            IntStream.range(-95, 94)
                .mapToDouble(root -> length.applyAsDouble(root / 100.0))
                .min()
                .orElseThrow())
        .isGreaterThan(length.applyAsDouble(0.999));
    assertThat(fit.notices()).anyMatch(notice -> notice.contains("at a lower one"));
    assertThat(LongRunRegression.dynamicGls(0, 1).fit(data.select("gdp", "consumption")).notices())
        .noneMatch(notice -> notice.contains("minimum"));
  }

  /**
   * The length of the residuals of y on a constant, x and its difference, all filtered by a root.
   */
  private static double leastLength(double[] y, double[] x, double root) {
    Matrices.Entries row = (t, j) -> j == 0 ? 1 : j == 1 ? x[t] : j == 2 ? x[t] - x[t - 1] : y[t];
    return Math.abs(
        Triangular.of(y.length - 2, 4, (t, j) -> row.at(t + 2, j) - root * row.at(t + 1, j))
            .get(3, 3));
  }
}
