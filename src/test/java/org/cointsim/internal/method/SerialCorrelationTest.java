package org.cointsim.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.estimate.CommonCycles;
import org.cointsim.estimate.CommonFactors;
import org.cointsim.estimate.LongRunRegression;
import org.cointsim.estimate.VarianceRatioTest;
import org.cointsim.estimate.Vecm;
import org.cointsim.estimate.VecmFit;
import org.cointsim.internal.method.longrun.EquationFit;
import org.cointsim.model.Lags;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What the estimators do, and say, where their errors are serially correlated. */
class SerialCorrelationTest {
  @Test
  void theLeadsAndLagsOfDynamicOlsHaveTheErrorsOfStationaryRegressors() {
    EquationFit fit =
        (EquationFit) LongRunRegression.dynamicOls(2).fit(Samples.relation(1, 0.7, 2000, 1));

    // With white regressors, the truth is the errors' standard deviation over the root of T.
    double truth = Math.sqrt(1 / (1 - 0.49) / 2000);
    assertThat(Samples.column(fit.others().coefficients().standardErrors(), 0)).hasSize(5);
    for (double[] error : fit.others().coefficients().standardErrors()) {
      // The two variances have relative errors of 5.4% and 3.2%, which give their ratio's root
      // 3.1%.
      assertThat(error[0]).isCloseTo(truth, withinPercentage(4 * 3.1));
    }
  }

  @Test
  @Tag("slow")
  void prewhiteningMendsMostOfTheCoverageAndIsRecommended() {
    int replications = 1000;
    int[] covered = new int[2];
    int advised = 0;
    for (int seed = 0; seed < replications; seed++) {
      Series data = Samples.relation(3, 0.7, 79, seed);
      LongRunRegression dols = LongRunRegression.dynamicOls(2);
      List<LongRunRegression.Fit> fits =
          List.of(dols.fit(data), dols.withPrewhitenedErrors().fit(data));
      Arrays.setAll(
          covered, i -> covered[i] + (fits.get(i).wald("x1 = 1").pValue() > 0.05 ? 1 : 0));
      advised += fits.get(0).notices().toString().contains("prewhiten") ? 1 : 0;
    }

    assertThat(covered[0] / (double) replications).isLessThan(0.72 + 4 * 0.014);
    assertThat(covered[1] / (double) replications).isGreaterThan(0.87 - 4 * 0.011);
    assertThat(advised / (double) replications).isGreaterThan(0.9);
    assertThat(LongRunRegression.dynamicOls(2).fit(Samples.relation(3, 0, 200, 1)).notices())
        .isEmpty();
  }

  @Test
  void theErrorsOfPiAndTheConstantDoNotDependOnTheNormalisation() {
    VecmFit fit = Vecm.withDefaults().fit(Samples.DENMARK, 1);
    VecmFit reversed =
        Vecm.withDefaults().fit(Samples.DENMARK.select("IDE", "IBO", "LRY", "LRM"), 1);

    for (int i = 0; i < 4; i++) {
      assertThat(reversed.deterministic().standardErrors()[3 - i][0])
          .isCloseTo(fit.deterministic().standardErrors()[i][0], withinPercentage(1e-6));
      for (int j = 0; j < 4; j++) {
        assertThat(reversed.pi().standardErrors()[3 - i][3 - j])
            .isCloseTo(fit.pi().standardErrors()[i][j], withinPercentage(1e-6));
      }
    }
  }

  @Test
  void raosTestHasItsSizeWhereTheChiSquaredFormDoesNot() {
    int replications = 600;
    int[] rejected = new int[2];
    for (int seed = 0; seed < replications; seed++) {
      VecmFit fit =
          Vecm.withDefaults()
              .with(Lags.inLevels(3))
              .fit(
                  Samples.vecm(
                      new double[] {-0.4, 0, 0, 0, 0}, new double[] {1, -1, 0, 0, 0}, 62, seed),
                  1);
      rejected[0] += fit.diagnostics().get(0).pValue() < 0.05 ? 1 : 0;
      rejected[1] += fit.autocorrelation().orElseThrow().pValue() < 0.05 ? 1 : 0;
    }

    assertThat(rejected[0] / (double) replications).isGreaterThan(0.3);
    assertThat(rejected[1] / (double) replications)
        .isCloseTo(0.05, within(4 * Math.sqrt(0.05 * 0.95 / replications)));
  }

  @Test
  void raosTestOfOneEquationIsTheUsualF() {
    VecmFit fit = Vecm.withDefaults().fit(Samples.US.select("gdp"), 1);
    int t = fit.sample().observations();
    double share = fit.diagnostics().get(0).value() / t;

    VarianceRatioTest test = fit.autocorrelation().orElseThrow();
    assertThat(test.denominatorDegreesOfFreedom()).isCloseTo(t - 3 - 4, within(1e-9));
    assertThat(test.value()).isCloseTo(share / (1 - share) * (t - 3 - 4) / 4, within(1e-9));
  }

  @Test
  void estimatorsThatAssumeWhiteNoiseSayWhenItIsNot() {
    Vecm tooShort = Vecm.withDefaults().with(Lags.inLevels(1));
    Series prices = Samples.PPP.select("p", "pstar");

    assertThat(
            List.of(
                tooShort.fit(prices, 1).notices(),
                CommonFactors.withDefaults().with(tooShort).fit(prices, 1).notices(),
                CommonCycles.withDefaults().with(tooShort).fit(prices, 1, 1).notices(),
                LongRunRegression.errorCorrection(Lags.inLevels(1)).fit(prices).notices(),
                LongRunRegression.dynamicGls(0, 1).fit(prices).notices()))
        .allSatisfy(
            notices -> assertThat(notices).anyMatch(notice -> notice.contains("autocorrelated")));
  }
}
