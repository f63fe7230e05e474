package org.cointsim.internal.method.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cointsim.estimate.Close.assertClose;
import static org.cointsim.estimate.Close.assertTest;
import static org.cointsim.estimate.Close.assertZero;
import static org.cointsim.estimate.Close.errors;
import static org.cointsim.estimate.Close.matrix;
import static org.cointsim.estimate.Close.named;
import static org.cointsim.estimate.Close.values;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cointsim.InvalidInputException;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.Close;
import org.cointsim.estimate.CommonCycles;
import org.cointsim.estimate.CommonCycles.Estimator;
import org.cointsim.estimate.CycleFit;
import org.cointsim.estimate.Vecm;
import org.cointsim.estimate.VecmFit;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.model.Case;
import org.cointsim.model.Lags;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommonCyclesTest {
  private static final Vecm THREE_LAGS = Vecm.withDefaults().with(Lags.inLevels(3));
  private static final CommonCycles US = CommonCycles.withDefaults().with(THREE_LAGS);
  private static final Vecm DANISH = Vecm.withDefaults().with(Case.RCONST).withSeasons(4);

  /** Expected: an independent NumPy implementation of Warne's formulas. */
  @ParameterizedTest
  @CsvSource({
    "1, 15.462406, 12, -0.53145775, -0.53451603",
    "2, 4.578199, 5, -0.58587879, -0.58600629"
  })
  void theUsData(int cycles, double statistic, int degrees, double twoStage, double maximum) {
    List<ChiSquaredTest> tests =
        US.test(Samples.US, 1, 1).byCycles().get(cycles).stream()
            .flatMap(test -> test.chiSquared().stream())
            .toList();
    assertTest(named(tests, "lr"), statistic, degrees, 1e-6);
    assertTest(named(tests, "lr_corrected"), statistic * 197 / 200, degrees, 1e-6);
    assertTest(named(tests, "lr_det"), statistic - 200 * (twoStage - maximum), degrees, 5e-6);
    assertThat(US.with(Estimator.TWO_STAGE).fit(Samples.US, 1, cycles).logDetOmega())
        .isCloseTo(twoStage, within(1e-8));
    for (CommonCycles estimator :
        List.of(
            US,
            US.with(Estimator.ITERATED),
            US.with(Estimator.ONE_STAGE),
            US.withBetaPattern("1,a,b").with(Estimator.ITERATED),
            US.withBetaPattern("a,b,2").with(Estimator.ONE_STAGE))) {
      CycleFit fit = estimator.fit(Samples.US, 1, cycles);
      assertThat(fit.logDetOmega()).isCloseTo(maximum, within(1e-8));
      assertThat(Math.log(values(fit.omega()).determinant())).isCloseTo(maximum, within(1e-8));
      assertThat(fit.gradient()).isLessThanOrEqualTo(1e-6);
      assertThat(fit.iterations() == 0).isEqualTo(fit.estimator() == Estimator.MERGED);
    }
  }

  @Property(tries = 28, seed = "1")
  void theEstimatorsAgreeAndTheIdentitiesHold(
      @ForAll Case deterministic,
      @ForAll @IntRange(max = 2) int rank,
      @ForAll @IntRange(max = 1) int more,
      @ForAll long seed) {
    Series data = Close.simulated(seed);
    int cycles = rank + more;
    CommonCycles model = CommonCycles.withDefaults().with(Vecm.withDefaults().with(deterministic));
    CycleFit fit = model.fit(data, rank, cycles);
    CycleFit twoStage = model.with(Estimator.TWO_STAGE).fit(data, rank, cycles);
    assertThat(fit.logLikelihood()).isGreaterThanOrEqualTo(twoStage.logLikelihood() - 1e-9);
    for (Estimator estimator : List.of(Estimator.ITERATED, Estimator.ONE_STAGE)) {
      assertThat(model.with(estimator).fit(data, rank, cycles).logLikelihood())
          .isCloseTo(fit.logLikelihood(), within(1e-7));
    }
    SimpleMatrix cofeature = values(fit.cofeature());
    assertZero(cofeature.transpose().mult(values(fit.xi())), 1e-9);
    assertClose(
        values(fit.xi()).mult(values(fit.eta()).transpose()),
        Matrices.beside(values(fit.gamma().get(0)), values(fit.alpha())),
        1e-9);
    assertZero(matrix(fit.beveridgeNelson().orElseThrow().transitory()).mult(cofeature), 1e-7);
    ChiSquaredTest byEigenvalues = named(twoStage.tests(), "lr");
    assertTest(
        named(twoStage.tests(), "lr_det"),
        byEigenvalues.value(),
        (4 - cycles) * (4 + rank - cycles),
        1e-8);
    assertThat(
            2
                * (Vecm.withDefaults().with(deterministic).fit(data, rank).logLikelihood()
                    - twoStage.logLikelihood()))
        .isCloseTo(byEigenvalues.value(), within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void equation25Is26WhenBetaIsNotUpdated(int extra) {
    CommonCycles.Tests tests =
        CommonCycles.withDefaults()
            .with(DANISH)
            .with(Estimator.TWO_STAGE)
            .test(Samples.DENMARK, 1, extra);
    assertThat(tests.byCycles().keySet()).containsExactly(1, 2, 3);
    for (int s = 1; s + extra <= 4; s++) {
      Map<String, CommonCycles.Outcome> ofNull =
          tests.byCycles().get(s).stream()
              .collect(Collectors.toMap(CommonCycles.Outcome::name, test -> test));
      assertTest(
          ofNull.get("lr_extra_chi2").chiSquared().orElseThrow(),
          ofNull.get("lr_det_extra").value(),
          extra * (4 * 2 + 1 - 2 * s - extra),
          1e-8);
      assertThat(ofNull.get("lr_extra").pValue())
          .isCloseTo(ofNull.get("lr_det_extra").pValue(), within(1e-9));
      assertThat(ofNull.get("lr_extra").chiSquared().isPresent()).isEqualTo(s + extra == 4);
    }
  }

  @Test
  void aPatternIsTheSpanThatItDescribes() {
    CommonCycles model = CommonCycles.withDefaults().with(DANISH);
    Vecm spanned = DANISH.withBetaIn(new double[] {1, -1, 0, 0}, new double[] {0, 0, 1, -1});
    for (Estimator estimator :
        List.of(Estimator.TWO_STAGE, Estimator.ITERATED, Estimator.ONE_STAGE)) {
      CycleFit bySpan = model.with(spanned).with(estimator).fit(Samples.DENMARK, 1, 2);
      CycleFit byPattern =
          model.withBetaPattern("1, -1, 2*a, -2*a").with(estimator).fit(Samples.DENMARK, 1, 2);
      assertThat(Samples.column(byPattern.beta().values(), 0)).startsWith(1, -1);
      assertClose(values(byPattern.beta()), values(bySpan.beta()), 1e-5);
      assertClose(errors(byPattern.beta()), errors(bySpan.beta()), 1e-5);
      assertClose(errors(byPattern.deterministic()), errors(bySpan.deterministic()), 1e-6);
      assertTest(
          named(byPattern.tests(), "lr_beta"),
          named(spanned.fit(Samples.DENMARK, 1).tests(), "lr_beta").value(),
          2,
          1e-8);
    }
  }

  /** Between Johansen's β and the maximum, the block that carries the identity is singular. */
  @ParameterizedTest
  @EnumSource(
      value = Estimator.class,
      names = {"ITERATED", "ONE_STAGE"})
  void aNormalisationDoesNotBarTheWayToTheMaximum(Estimator estimator) {
    Vecm model = Vecm.withDefaults().with(Case.RTREND).with(Lags.inLevels(4));
    CommonCycles cycles = CommonCycles.withDefaults().with(model);
    assertThat(
            cycles
                .withBetaPattern("1,0,a", "0,1,b")
                .with(estimator)
                .fit(Samples.US, 2, 2)
                .logLikelihood())
        .isCloseTo(cycles.fit(Samples.US, 2, 2).logLikelihood(), within(1e-8));
    assertThat(
            cycles
                .withBetaPattern("1,0,a,0", "0,1,b,0")
                .with(estimator)
                .fit(Samples.US, 2, 2)
                .logLikelihood())
        .isCloseTo(
            cycles.with(model.with(Case.CONST)).fit(Samples.US, 2, 2).logLikelihood(),
            within(1e-8));
  }

  @Test
  void eachVectorMayHaveItsOwnRestrictions() {
    CommonCycles model =
        CommonCycles.withDefaults().with(DANISH).withBetaPattern("1,-1,a,0", "0,0,1,b");
    CycleFit iterated = model.fit(Samples.DENMARK, 2, 3);
    assertThat(model.with(Estimator.ONE_STAGE).fit(Samples.DENMARK, 2, 3).logLikelihood())
        .isCloseTo(iterated.logLikelihood(), within(1e-8));
    assertThat(iterated.logLikelihood())
        .isGreaterThan(model.with(Estimator.TWO_STAGE).fit(Samples.DENMARK, 2, 3).logLikelihood());
    assertThat(named(iterated.tests(), "lr_beta").degreesOfFreedom()).isEqualTo(2);
    assertThat(iterated.beta().values()[1]).containsExactly(-1, 0);
    assertThat(iterated.beta().standardErrors()[1]).containsExactly(0, 0);
  }

  @Property(tries = 6, seed = "3")
  void nothingDependsOnScalesOrOrder(
      @ForAll @IntRange(min = -40, max = 40) int power, @ForAll boolean newton) {
    CommonCycles model =
        CommonCycles.withDefaults()
            .with(DANISH)
            .with(newton ? Estimator.ONE_STAGE : Estimator.ITERATED);
    CycleFit fit = model.fit(Samples.DENMARK, 1, 2);
    CycleFit other =
        model.fit(
            Samples.scaled(Samples.DENMARK, "LRY", Math.pow(10, power))
                .select("LRM", "IDE", "IBO", "LRY"),
            1,
            2);
    assertThat(other.logDetOmega() - 2 * power * Math.log(10))
        .isCloseTo(fit.logDetOmega(), within(1e-9));
    assertThat(other.alpha().values()[3][0] / other.alpha().standardErrors()[3][0])
        .isCloseTo(fit.alpha().values()[1][0] / fit.alpha().standardErrors()[1][0], within(1e-5));
  }

  @Test
  void oneLagIsThePlainVecm() {
    Vecm model = Vecm.withDefaults().with(Lags.inLevels(1));
    for (int rank = 0; rank < 3; rank++) {
      CycleFit fit = CommonCycles.withDefaults().with(model).fit(Samples.US, rank, rank);
      VecmFit plain = model.fit(Samples.US, rank);
      assertThat(fit.logLikelihood()).isCloseTo(plain.logLikelihood(), within(1e-8));
      assertClose(values(fit.xi()), values(plain.alpha()), 1e-8);
      // The VECM divides by the degrees of freedom.
      double correction = Math.sqrt(202.0 / (202 - (3 + rank * (6 - rank)) / 3));
      assertClose(errors(fit.alpha()).scale(correction), errors(plain.alpha()), 1e-8);
      assertClose(values(fit.deterministic()), values(plain.deterministic()), 1e-8);
      assertClose(errors(fit.beta()).scale(correction), errors(plain.beta()), 1e-8);
      assertThat(fit.notices())
          .anyMatch(notice -> notice.contains("always the cointegrating rank"));
    }
  }

  @Test
  void aPartialSystemRestrictsTheLagsOfEverySeries() {
    Vecm partial = DANISH.withWeaklyExogenous("IDE");
    CycleFit fit =
        CommonCycles.withDefaults()
            .with(partial)
            .with(Estimator.TWO_STAGE)
            .fit(Samples.DENMARK, 1, 2);
    assertTest(
        named(fit.tests(), "lr"),
        2 * (partial.fit(Samples.DENMARK, 1).logLikelihood() - fit.logLikelihood()),
        3,
        1e-8);
    assertThat(fit.exogenous().columnNames()).containsExactly("IDE");
    assertThat(fit.beveridgeNelson()).isEmpty();
  }

  @Test
  void failingToConvergeIsAnError() {
    assertThatThrownBy(
            () -> US.with(Estimator.ITERATED).withConvergence(1e-6, 2).fit(Samples.US, 1, 1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("did not converge: after 2 iterations");
  }
}
