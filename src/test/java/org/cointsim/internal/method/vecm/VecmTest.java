package org.cointsim.internal.method.vecm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.Coefficients;
import org.cointsim.estimate.Vecm;
import org.cointsim.estimate.VecmFit;
import org.cointsim.internal.engine.Probit;
import org.cointsim.model.Case;
import org.cointsim.model.Lags;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VecmTest {
  private static final Vecm PPP = Vecm.withDefaults().with(Lags.inLevels(12));
  private static final Vecm DANISH = Vecm.withDefaults().with(Case.RCONST).withSeasons(4);

  private static void assertTest(
      VecmFit fit, String name, double value, int degreesOfFreedom, double tolerance) {
    ChiSquaredTest test =
        fit.tests().stream().filter(t -> t.name().equals(name)).findFirst().orElseThrow();
    assertThat(test.value()).isCloseTo(value, within(tolerance));
    assertThat(test.degreesOfFreedom()).isEqualTo(degreesOfFreedom);
  }

  /**
   * Expected: Hamilton (1994), section 20.3, to more digits than he prints. His sign is ours
   * reversed.
   */
  @Test
  void hamiltonsVectorAndHisRestrictions() {
    VecmFit free = PPP.fit(Samples.PPP, 1);
    assertThat(Samples.column(free.johansenBeta(), 0))
        .containsExactly(new double[] {0.757941, -0.028011, -0.422021}, within(1e-6));
    assertTest(free, "lr_no_trend", 3.8277, 2, 5e-5);
    VecmFit prices =
        PPP.withBetaIn(new double[] {1, 0, 0}, new double[] {0, 0, 1}).fit(Samples.PPP, 1);
    assertTest(prices, "lr_beta", 0.9768, 1, 5e-5);
    assertThat(Samples.column(prices.beta().values(), 0))
        .containsExactly(new double[] {1, 0, -0.54}, within(0.005));
    assertThat(2 * (free.logLikelihood() - prices.logLikelihood())).isCloseTo(0.9768, within(5e-5));
    assertTest(
        PPP.withBetaIn(new double[] {1, -1, -1}).fit(Samples.PPP, 1), "lr_beta", 13.9243, 2, 5e-5);
  }

  /** Expected: gretl 2022c. */
  @Test
  void danishMoneyDemand() {
    VecmFit fit = DANISH.fit(Samples.DENMARK, 1);
    assertThat(Samples.column(fit.beta().values(), 0))
        .containsExactly(new double[] {1, -1.032949, 5.206919, -4.215879, -6.059932}, within(1e-6));
    assertThat(Samples.column(fit.beta().standardErrors(), 0))
        .containsExactly(new double[] {0, 0.14054, 0.55682, 1.1031, 0.87213}, within(5e-5));
    assertThat(Samples.column(fit.alpha().values(), 0))
        .containsExactly(new double[] {-0.21295, 0.11502, 0.023177, 0.029411}, within(5e-6));
    assertThat(fit.logLikelihood()).isCloseTo(669.11539, within(5e-6));
    assertThat(fit.gamma().get(0).values()[0])
        .containsExactly(new double[] {0.262771, -0.144254, -0.0401148, -0.670698}, within(5e-7));
    assertThat(fit.gamma().get(0).standardErrors()[0])
        .containsExactly(new double[] {0.160534, 0.144528, 0.414434, 0.548151}, within(5e-7));
    assertThat(fit.deterministic().values()[0])
        .containsExactly(new double[] {-0.0576527, -0.0163050, -0.0408586}, within(5e-8));
    assertThat(fit.omega()[0][1]).isCloseTo(0.00022597, within(5e-9));
  }

  /** Expected: gretl 2022c, for rank 2 and 3 lags, with seasonals and an impulse in 1981Q3. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      NONE,   666.73110836, 278.469035475, 87.52933804,     0.0773011123396,
      RCONST, 674.16064184, 13.1499677246,  2.34353191014, -0.168543728891,
      CONST,  674.96962778, 13.5021866925,  2.46056516273, -0.173645864303, 16.83447069
      RTREND, 675.77036531, 5.39019649101,  0.841044146117, -0.176830009168, 12.410862
      TREND,  676.44270912, 5.54152954912,  0.868450599924, -0.168041570098, 13.2282105
      """)
  void everyRegressionAgreesWithGretl(
      Case deterministic,
      double likelihood,
      double beta,
      double error,
      double alpha,
      Double normality) {
    VecmFit fit =
        DANISH
            .with(deterministic)
            .with(Lags.inLevels(3))
            .withDummies("d")
            .fit(Samples.with(Samples.DENMARK, "d", t -> t == 30 ? 1 : 0), 2);
    assertThat(
            new double[] {
              fit.logLikelihood(),
              fit.beta().values()[2][0],
              fit.beta().standardErrors()[2][0],
              fit.alpha().values()[0][0]
            })
        .containsExactly(new double[] {likelihood, beta, error, alpha}, within(1e-7));
    if (normality != null) {
      assertThat(fit.diagnostics().get(1).value()).isCloseTo(normality, within(1e-7));
    }
  }

  /** Expected: blrtest, alrtest and ablrtest of urca 1.3.3. */
  @Test
  void restrictionsAgreeWithUrca() {
    Vecm model =
        DANISH
            .withBetaIn(new double[] {1, -1, 0, 0}, new double[] {0, 0, 1, -1})
            .withAlphaIn(new double[] {1, 0, 0, 0}, new double[] {0, 1, 0, 0});
    VecmFit fit = model.fit(Samples.DENMARK, 1);
    assertTest(fit, "lr_beta", 0.928790667359, 2, 1e-8);
    assertTest(fit, "lr_alpha", 2.65031626863, 2, 1e-8);
    assertTest(fit, "lr_beta_alpha", 6.74344889859, 4, 1e-8);
    assertThat(Samples.column(fit.beta().values(), 0))
        .containsExactly(
            new double[] {1, -1, 5.81056498784, -5.81056498784, -6.20737170868}, within(1e-8));
    assertThat(Samples.column(fit.alpha().values(), 0))
        .containsExactly(new double[] {-0.136960165002, 0.133470711728, 0, 0}, within(1e-8));
    VecmFit two = model.fit(Samples.DENMARK, 2);
    assertTest(two, "lr_beta_alpha", 16.8177003122, 8, 1e-8);
    assertThat(two.normalisedOn()).containsExactly("LRM", "IBO");
    assertThat(two.notices()).anyMatch(notice -> notice.contains("normalised on LRM, IBO instead"));
  }

  @Test
  void aLeadingVariableOutsideTheRelationGetsANotice() {
    Series data = Samples.vecm(new double[] {0, -0.5, 0}, new double[] {0, 1, -1}, 500, 1);
    assertThat(Vecm.withDefaults().fit(data, 1).notices())
        .singleElement()
        .asString()
        .contains("'y1'", "unreliable");
    assertThat(Vecm.withDefaults().fit(data.select("y2", "y1", "y3"), 1).notices()).isEmpty();
  }

  @Property(seed = "1", tries = 80)
  void thePartsOfAFitAgree(
      @ForAll Case deterministic,
      @ForAll @IntRange(min = 1, max = 3) int lags,
      @ForAll @IntRange(max = 3) int rank,
      @ForAll boolean partial) {
    Vecm model = Vecm.withDefaults().with(deterministic).with(Lags.inLevels(lags));
    VecmFit fit =
        (partial ? model.withWeaklyExogenous("y4") : model)
            .fit(Samples.walks(partial ? 4 : 3, 120, lags), rank);
    SimpleMatrix residuals = new SimpleMatrix(fit.residuals());
    int t = residuals.getNumRows();
    SimpleMatrix omega = new SimpleMatrix(fit.omega());
    assertThat(residuals.transpose().mult(residuals).divide(t).minus(omega).normF())
        .isLessThan(1e-9);
    assertThat(fit.logLikelihood())
        .isCloseTo(
            -t / 2.0 * (3 * Math.log(2 * Math.PI * Math.E) + Math.log(omega.determinant())),
            within(1e-7));
    if (rank > 0) {
      SimpleMatrix pi = new SimpleMatrix(fit.pi().values());
      assertThat(
              new SimpleMatrix(fit.alpha().values())
                  .mult(new SimpleMatrix(fit.beta().values()).transpose())
                  .minus(pi)
                  .normF())
          .isLessThan(1e-9);
    }
    if (!partial) {
      assertThat(Arrays.stream(fit.roots()).filter(root -> Math.hypot(root[0] - 1, root[1]) < 1e-7))
          .hasSize(3 - rank);
    }
  }

  @Test
  void theVarInLevelsReproducesTheData() {
    Series data = Samples.walks(3, 60, 2);
    VecmFit fit = Vecm.withDefaults().with(Lags.inLevels(3)).withWeaklyExogenous("y3").fit(data, 1);
    double fitted =
        fit.deterministic().values()[1][0] + fit.exogenous().values()[1][0] * data.column("y3")[40];
    for (int lag = 1; lag <= 3; lag++) {
      for (int j = 0; j < 3; j++) {
        fitted += fit.levels().get(lag - 1)[1][j] * data.column("y" + (j + 1))[40 - lag];
      }
    }
    assertThat(fitted + fit.residuals()[37][1]).isCloseTo(data.column("y2")[40], within(1e-10));
  }

  @Test
  void rescalingSeriesRescalesEstimatesAndLeavesTestsAlone() {
    Series scaled = Samples.scaled(Samples.scaled(Samples.DENMARK, "LRY", 1e12), "IBO", 1e-9);
    VecmFit plain =
        DANISH
            .withBetaIn(new double[] {1, -1, 0, 0}, new double[] {0, 0, 1, -1})
            .withAlphaIn(new double[] {1, -1, 1, 0}, new double[] {0, 1, 0, 1})
            .fit(Samples.DENMARK, 1);
    VecmFit other =
        DANISH
            .withBetaIn(new double[] {1, -1e-12, 0, 0}, new double[] {0, 0, 1e9, -1})
            .withAlphaIn(new double[] {1, -1e12, 1e-9, 0}, new double[] {0, 1e12, 0, 1})
            .fit(scaled, 1);
    Function<VecmFit, double[]> invariants =
        fit ->
            Stream.of(
                    Stream.concat(fit.tests().stream(), fit.diagnostics().stream())
                        .mapToDouble(ChiSquaredTest::value),
                    Arrays.stream(Samples.column(fit.roots(), 2)),
                    IntStream.range(0, 4)
                        .mapToDouble(
                            i -> fit.alpha().values()[i][0] / fit.alpha().standardErrors()[i][0]),
                    IntStream.range(2, 5)
                        .mapToDouble(
                            i -> fit.beta().values()[i][0] / fit.beta().standardErrors()[i][0]))
                .flatMapToDouble(part -> part)
                .toArray();
    assertThat(invariants.apply(other)).containsExactly(invariants.apply(plain), within(1e-7));
  }

  /** Under true restrictions, so that the formulas that no other program offers are checked too. */
  @Test
  @Tag("slow")
  void intervalsCoverAndTestsHaveTheirSize() {
    int replications = 1500;
    Vecm model =
        Vecm.withDefaults()
            .with(Case.CONST_NODRIFT)
            .withBetaIn(new double[] {1, 0, 0}, new double[] {0, 1, 1})
            .withAlphaIn(new double[] {1, 0, 0}, new double[] {0, 1, 0});
    List<double[]> pValues =
        IntStream.range(0, replications)
            .parallel()
            .mapToObj(
                seed -> {
                  VecmFit fit =
                      model.fit(
                          Samples.vecm(
                              new double[] {-0.3, 0.2, 0},
                              new double[] {1, -0.5, -0.5},
                              1000,
                              seed),
                          1);
                  return DoubleStream.concat(
                          DoubleStream.of(
                              p(fit.beta(), 2, 0, -0.5),
                              p(fit.alpha(), 1, 0, 0.2),
                              p(fit.pi(), 0, 0, -0.3),
                              p(fit.gamma().get(0), 0, 0, 0),
                              p(fit.gamma().get(0), 2, 0, 0)),
                          Stream.concat(fit.tests().stream(), fit.diagnostics().stream())
                              .mapToDouble(ChiSquaredTest::pValue))
                      .toArray();
                })
            .toList();
    assertThat(pValues.get(0)).hasSize(11);
    for (int k = 0; k < 11; k++) {
      int index = k;
      assertThat((double) pValues.stream().filter(p -> p[index] < 0.05).count() / replications)
          .as("check %d", k)
          .isCloseTo(0.05, within(3.5 * Math.sqrt(0.05 * 0.95 / replications)));
    }
  }

  private static double p(Coefficients estimates, int row, int column, double truth) {
    return 2
        * Probit.probability(
            -Math.abs(estimates.values()[row][column] - truth)
                / estimates.standardErrors()[row][column]);
  }

  @Test
  void theChecksFindAutocorrelationAndOutliers() {
    assertThat(Vecm.withDefaults().with(Lags.inLevels(1)).fit(Samples.PPP, 1).diagnostics())
        .hasSize(2)
        .allMatch(test -> test.pValue() < 0.001);
  }

  @Test
  void theObservationsThatAreSaidToBeNeededSuffice() {
    assertThatThrownBy(() -> DANISH.fit(Samples.DENMARK.slice(0, 17), 1))
        .hasMessageContaining("at least 18 observations, and the data have 17");
    VecmFit fit = DANISH.fit(Samples.DENMARK.slice(0, 18), 4);
    assertThat(Arrays.stream(fit.alpha().standardErrors()).flatMapToDouble(Arrays::stream))
        .allMatch(error -> error > 0 && Double.isFinite(error));
  }
}
