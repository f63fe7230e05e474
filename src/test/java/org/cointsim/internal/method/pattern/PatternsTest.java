package org.cointsim.internal.method.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.Close;
import org.cointsim.estimate.Coefficients;
import org.cointsim.estimate.CommonFactors;
import org.cointsim.estimate.Vecm;
import org.cointsim.estimate.VecmFit;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.model.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternsTest {
  private static final Vecm DANISH = Vecm.withDefaults().with(Case.RCONST).withSeasons(4);
  private static final Vecm BOTH =
      DANISH.withBetaPattern("1,-1,x,-x", "0,0,1,*").withAlphaPattern("*,*,0,0", "*,0,*,*");

  private static double[] byVector(double[][] matrix) {
    return Matrices.ofRows(matrix).transpose().getDDRM().data;
  }

  private static double[] numbers(String text) {
    return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  /**
   * Expected: Boswijk and Doornik's switching, run to convergence, and the errors of gretl 2022c.
   * It stops early in the fourth.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      RCONST | 1,-1,x,-x,* | | 0.928790666 2 | 1 -1 5.88383 -5.88383 -6.21367 | -0.177303 0.0945224 0.0228186 0.0323389 | 0.52343 0.05589
      RCONST | 1,-1,x,-x,* | *,0,0,0 | 12.1742696 5 | 1 -1 5.87529 -5.87529 -6.21452 | -0.197308 0 0 0 | 0.63256 0.041268
      RCONST | 1,-1,x,-x,*;0,0,1,*,* | | 0.39082467 2 | 1 -1 5.92652 -5.92652 -6.21623 0 0 1 -2.61321 0.0770273 | -0.231503 0.101447 0.0129186 0.00709893 0.243883 -0.0327662 0.0411991 0.110115 | 0.46389 0.073481
      RCONST | 1,-1,x,-x,*;0,0,1,*,* | *,*,0,0;*,0,*,* | 0.74733408 5 | 1 -1 6.0004 -6.0004 -6.22166 0 0 1 -2.54048 0.0696608 | -0.219027 0.0965315 0 0 0.245082 0 0.0672204 0.124397 | 0.46608 0.059351
      RTREND | 1,-1,*,0,0;0,0,1,*,* | | 5.44195298 3 | 1 -1 3.66843 0 0 0 0 1 -2.54068 0.0000876298 | -0.215347 0.105335 0.00341849 0.00534112 -0.271367 0.207521 0.0574155 0.133926 | 0.36901 0.074657
      """)
  void danishRestrictions(
      Case deterministic,
      String beta,
      String alpha,
      String test,
      String betas,
      String alphas,
      String errors) {
    Vecm model = DANISH.with(deterministic).withBetaPattern(beta.split(";"));
    VecmFit fit =
        (alpha == null ? model : model.withAlphaPattern(alpha.split(";")))
            .fit(Samples.DENMARK, beta.split(";").length);
    Close.assertTest(
        Close.named(fit.tests(), alpha == null ? "lr_beta" : "lr_beta_alpha"),
        numbers(test)[0],
        (int) numbers(test)[1],
        1e-7);
    assertThat(byVector(fit.beta().values())).containsExactly(numbers(betas), within(1e-4));
    assertThat(byVector(fit.alpha().values())).containsExactly(numbers(alphas), within(1e-5));
    assertThat(new double[] {fit.beta().standardErrors()[2][0], fit.alpha().standardErrors()[0][0]})
        .containsExactly(numbers(errors), within(2e-4));
  }

  @Test
  void aPatternThatIsASpanGivesTheSpansResults() {
    double[][] adjusting = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 1}};
    Vecm model = DANISH.with(Case.RTREND);
    VecmFit spanned = model.withAlphaIn(adjusting).fit(Samples.DENMARK, 2);
    for (Vecm patterned :
        List.of(
            model.withAlphaPattern("*,*,a,a", "*,*,b,b"),
            model.withAlphaIn(adjusting).withBetaPattern("1,0,*,*", "0,1,*,*"))) {
      VecmFit fit = patterned.fit(Samples.DENMARK, 2);
      for (Function<VecmFit, Coefficients> part :
          List.<Function<VecmFit, Coefficients>>of(
              VecmFit::beta,
              VecmFit::alpha,
              VecmFit::pi,
              VecmFit::deterministic,
              each -> each.gamma().get(0))) {
        Close.assertClose(Close.values(part.apply(fit)), Close.values(part.apply(spanned)), 1e-5);
        Close.assertClose(Close.errors(part.apply(fit)), Close.errors(part.apply(spanned)), 1e-5);
      }
      Close.assertTest(
          Close.named(fit.tests(), "lr_alpha"), spanned.tests().get(0).value(), 2, 1e-8);
      Close.assertTest(
          fit.waldTest("1,0,a,-a", "0,1,0,*"),
          spanned.waldTest("1,0,a,-a", "0,1,0,*").value(),
          2,
          1e-3);
    }
  }

  @Test
  void alphaCanIdentifyBeta() {
    VecmFit fit =
        DANISH
            .withBetaPattern("1,*,*,*", "*,*,1,*")
            .withAlphaPattern("*,*,0,*", "0,*,*,*")
            .fit(Samples.DENMARK, 2);
    VecmFit free = DANISH.fit(Samples.DENMARK, 2);
    assertThat(fit.tests()).isEmpty();
    Close.assertClose(Close.values(fit.pi()), Close.values(free.pi()), 1e-5);
    Close.assertClose(Close.errors(fit.pi()), Close.errors(free.pi()), 1e-5);
  }

  @Test
  void scalesAndOrderChangeNoRatio() {
    Series scaled = Samples.scaled(Samples.scaled(Samples.DENMARK, "IBO", 1e8), "IDE", 1e8);
    Close.assertTest(BOTH.fit(scaled, 2).tests().get(1), 0.74733408, 5, 1e-7);
    Close.assertTest(
        DANISH
            .withBetaPattern("*,1,0,0", "-x,x,-1,1")
            .withAlphaPattern("*,*,0,*", "0,0,*,*")
            .fit(Samples.DENMARK.select("IDE", "IBO", "LRY", "LRM"), 2)
            .tests()
            .get(1),
        0.74733408,
        5,
        1e-7);
    Close.assertTest(
        BOTH.fit(scaled, 2).waldTest("1,-1,0,0", "0,0,1,-1"),
        BOTH.fit(Samples.DENMARK, 2).waldTest("1,-1,0,0", "0,0,1,-1").value(),
        2,
        1e-2);
  }

  @Test
  void waldsTestOfOneEntryIsItsSquaredRatio() {
    VecmFit fit = DANISH.fit(Samples.DENMARK, 1);
    Close.assertTest(
        fit.waldTest("1,-1,*,*"),
        Math.pow((fit.beta().values()[1][0] + 1) / fit.beta().standardErrors()[1][0], 2),
        1,
        1e-9);
    assertThatThrownBy(() -> fit.waldTest("2,-1,*,*")).hasMessageContaining("contradicts");
    assertThatThrownBy(() -> fit.waldTest("1,*,*,*")).hasMessageContaining("restricts no entry");
  }

  /** Two algorithms meet: the table's has closed forms, or alternates. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 | 1,0,*,0;0,1,*,0 | *,*,*,*;*,*,*,*",
        "1 | 1,0,*,*;0,1,*,* | *,*,*,0;*,*,*,0",
        "2 | 0,0,0,1;1,*,*,0 | *,*,*,*;*,*,*,*"
      })
  void theTestsOfEachSeriesArePatterns(int place, String beta, String alpha) {
    ChiSquaredTest expected =
        DANISH
            .withBetaPattern(beta.split(";"))
            .withAlphaPattern(alpha.split(";"))
            .fit(Samples.DENMARK, 2)
            .tests()
            .get(0);
    Close.assertTest(
        DANISH.fit(Samples.DENMARK, 2).seriesTests().get("IDE").get(place),
        expected.value(),
        expected.degreesOfFreedom(),
        1e-6);
  }

  /**
   * The best vector is near (1, -1, 0), so a climb in this normalisation must often pass through
   * infinity.
   */
  @Test
  void aPoorNormalisationStillFindsTheMaximum() {
    for (int seed = 0; seed < 10; seed++) {
      Series data = Close.simulated(seed);
      Vecm model = Vecm.withDefaults();
      assertThat(
              model
                  .withBetaPattern("a,-a,*,1")
                  .withAlphaPattern("*,*,*,0")
                  .fit(data, 1)
                  .logLikelihood())
          .isCloseTo(
              model
                  .withBetaIn(new double[][] {{1, -1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}})
                  .withAlphaIn(new double[][] {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}})
                  .fit(data, 1)
                  .logLikelihood(),
              within(1e-7));
    }
  }

  @Test
  void patternsThatDoNotFitAreRefused() {
    Map.of(
            DANISH.withBetaPattern("1,*,*,*", "0,0,1,*"),
            "1 more restriction is needed",
            DANISH.withAlphaPattern("*,0,0,0", "0,0,0,0"),
            "alpha pattern are zero",
            DANISH.withAlphaPattern("*,0,0", "*,0,0"),
            "needs 4",
            BOTH.withBetaIn(new double[] {1, 0, 0, 0}),
            "write the span as a pattern")
        .forEach(
            (model, phrase) ->
                assertThatThrownBy(() -> model.fit(Samples.DENMARK, 2))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining(phrase));
    assertThatThrownBy(() -> CommonFactors.withDefaults().with(BOTH))
        .hasMessageContaining("without patterns");
  }
}
