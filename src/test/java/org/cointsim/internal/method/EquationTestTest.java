package org.cointsim.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cointsim.InvalidInputException;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.inference.EquationTest;
import org.cointsim.inference.JohansenTest;
import org.cointsim.inference.Method;
import org.cointsim.model.Criterion;
import org.cointsim.model.EquationCase;
import org.cointsim.model.EquationStatistic;
import org.cointsim.model.Lags;
import org.cointsim.table.NullDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unless a test says otherwise, expected statistics are from statsmodels 0.13.5. */
class EquationTestTest {
  private static final Series PPP = Series.read(Path.of("examples/ppp.csv"));
  private static final Lags TWELVE = Lags.inDifferences(12);
  private static final double[][] RATIOS = {{1, 0, -1}, {0, 1, -1}};

  private static double value(EquationTest test, Series data, EquationStatistic statistic) {
    return test.test(data).outcome(statistic).value();
  }

  /** Each test of three series, with one of its statistics. */
  private static Map<EquationTest, EquationStatistic> unknownRelations() {
    return Map.of(
        EquationTest.engleGranger(),
        EquationStatistic.TAU,
        EquationTest.phillipsOuliaris(),
        EquationStatistic.Z,
        EquationTest.ardlBounds(),
        EquationStatistic.F_UPPER);
  }

  @Test
  void purchasingPowerParity() {
    EquationTest.Result known = EquationTest.adf(1, -1, -1).with(TWELVE).test(PPP);
    assertThat(known.sample().observations()).isEqualTo(189);
    assertThat(known.outcome(EquationStatistic.TAU).value()).isCloseTo(-2.039396, within(1e-6));
    assertThat(known.outcome(EquationStatistic.Z).value()).isCloseTo(-13.652739, within(1e-6));
    assertThat(known.outcome(EquationStatistic.TAU).pValue()).isCloseTo(0.27, within(0.005));

    EquationTest.Result estimated = EquationTest.engleGranger().with(TWELVE).test(PPP);
    assertThat(estimated.outcome(EquationStatistic.TAU).value()).isCloseTo(-2.730940, within(1e-6));
    assertThat(estimated.coefficients().keySet()).containsExactly("const", "s", "pstar");
    assertThat(estimated.coefficients().values().stream().mapToDouble(b -> b).toArray())
        .containsExactly(new double[] {2.712309, 0.051348, 0.530041}, within(1e-6));
    assertThat(estimated.decision(EquationStatistic.TAU, 0.1))
        .isEqualTo(EquationTest.Decision.ACCEPT);
    assertThat(estimated.notices())
        .singleElement()
        .asString()
        .contains("'p' seems to drift", "const_drift");
  }

  /** Expected: the textbook formulas, in NumPy. */
  @Test
  void theCorrectedStatisticsAndTheWaldTest() {
    EquationTest corrected = EquationTest.phillipsOuliaris().with(TWELVE);
    assertThat(value(corrected, PPP, EquationStatistic.Z)).isCloseTo(-7.542278205, within(1e-8));
    assertThat(value(corrected, PPP, EquationStatistic.TAU)).isCloseTo(-2.020979862, within(1e-8));
    assertThat(value(EquationTest.horvathWatson(RATIOS), Samples.US, EquationStatistic.WALD))
        .isCloseTo(20.6189, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "NONE, AIC, 3, 4.957583041",
    "CONST, AIC, 3, -1.795350721",
    "CONST, BIC, 2, -1.820450752",
    "TREND, BIC, 3, -2.382871845",
    "QUADRATIC, AIC, 3, -3.072560767"
  })
  void aCriterionChoosesTheLags(
      EquationCase deterministic, Criterion criterion, int order, double tau) {
    EquationTest.Result result =
        EquationTest.adf()
            .with(deterministic)
            .with(Lags.chosenBy(criterion, 12))
            .test(Samples.US.select("gdp"));
    assertThat(result.sample().lags()).isEqualTo(order);
    assertThat(result.outcome(EquationStatistic.TAU).value()).isCloseTo(tau, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({
    "NONE, -2.647905771",
    "CONST, -3.210779466",
    "CONST_DRIFT, -3.210779466",
    "TREND, -3.300631105",
    "QUADRATIC, -3.272985874"
  })
  void engleGrangerInEachCase(EquationCase deterministic, double tau) {
    assertThat(
            value(
                EquationTest.engleGranger().with(deterministic), Samples.US, EquationStatistic.TAU))
        .isCloseTo(tau, within(1e-8));
  }

  /** The decisions follow from Pesaran, Shin and Smith's (2001) 1% bounds for 3 regressors. */
  @ParameterizedTest
  @CsvSource({
    "NONE, 0.763493214, -0.964936180, 2.017606380, ACCEPT",
        "RCONST, 4.945833580, -4.348246995, 1.010781887, REJECT",
    "CONST, 5.993052959, -4.348246995, 1.010781887, REJECT",
        "RTREND, 5.070634407, -4.357868995, 0.769989080, INCONCLUSIVE"
  })
  void theBoundsTest(
      EquationCase deterministic,
      double f,
      double t,
      double slope,
      EquationTest.Decision decision) {
    EquationTest.Result result =
        EquationTest.ardlBounds().with(deterministic).with(Lags.inLevels(3)).test(Samples.DENMARK);
    assertThat(result.outcome(EquationStatistic.F_LOWER).value()).isCloseTo(f, within(1e-7));
    assertThat(result.outcome(EquationStatistic.T_UPPER).value()).isCloseTo(t, within(1e-7));
    assertThat(result.coefficients().get("LRY")).isCloseTo(slope, within(1e-7));
    assertThat(result.decision(EquationStatistic.F_LOWER, 0.01)).isEqualTo(decision);
    assertThat(result.outcome(EquationStatistic.F_LOWER).pValue())
        .isLessThan(result.outcome(EquationStatistic.F_UPPER).pValue());
  }

  /** With every vector known, the Wald statistic is T Σ λ / (1 − λ) of Johansen's eigenvalues. */
  @Test
  void fullRankWaldFollowsFromJohansensEigenvalues() {
    JohansenTest.Result rank = JohansenTest.withDefaults().test(Samples.US);
    double expected =
        rank.sample().observations()
            * Arrays.stream(rank.eigenvalues()).map(l -> l / (1 - l)).sum();
    assertThat(
            value(
                EquationTest.horvathWatson(new double[][] {{1, 2, 0}, {0, 1, -1}, {1, 0, 1}}),
                Samples.US,
                EquationStatistic.WALD))
        .isCloseTo(expected, within(1e-7));
  }

  @Property(seed = "1", tries = 15)
  void unitsOriginsAndTheRegressorsOrderDoNotMatter(
      @ForAll long seed, @ForAll @IntRange(min = -30, max = 30) int power) {
    Series data = Samples.walks(3, 90, seed);
    double[] third = data.column("y3");
    Series changed =
        Samples.with(Samples.scaled(data, "y1", Math.pow(10, power)), "y3", t -> 1e4 - 3 * third[t])
            .select("y1", "y3", "y2");
    unknownRelations()
        .forEach(
            (test, statistic) ->
                assertThat(value(test, changed, statistic))
                    .isCloseTo(value(test, data, statistic), within(1e-7)));
  }

  @Test
  void identicalAndCollinearSeriesGetNoPValue() {
    Series data = Samples.walks(2, 80, 4);
    double[] first = data.column("y1");
    double[] second = data.column("y2");
    for (IntToDoubleFunction copy :
        List.<IntToDoubleFunction>of(t -> first[t], t -> 5 + 2 * first[t] - second[t])) {
      Stream.concat(
              unknownRelations().keySet().stream(), Stream.of(EquationTest.horvathWatson(RATIOS)))
          .forEach(
              test ->
                  assertThatThrownBy(() -> test.test(Samples.with(data, "y3", copy)))
                      .isInstanceOf(InvalidInputException.class)
                      .hasMessageContainingAll("'y1'", "'y3'", "collinear"));
    }
    assertThatThrownBy(
            () -> EquationTest.adf(1, 0, -1).test(Samples.with(data, "y3", t -> first[t])))
        .hasMessageContaining("collinear");
  }

  @Test
  void aDriftingSeriesHasANormalTauAndNoZ() {
    EquationTest.Result result =
        EquationTest.adf().with(EquationCase.CONST_DRIFT).test(Samples.US.select("gdp"));
    NullDistribution normal = result.outcome(EquationStatistic.TAU).distribution();
    assertThat(normal.criticalValue(0.05))
        .isCloseTo(-1.644854, within(4 * normal.standardError(0.05)));
    assertThatThrownBy(() -> result.outcome(EquationStatistic.Z))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void settingsThatATestLacksAreRefused() {
    assertThatThrownBy(() -> EquationTest.adf().test(PPP)).hasMessageContaining("one series");
    assertThatThrownBy(() -> EquationTest.adf().with(EquationCase.RCONST))
        .hasMessageContaining("const_drift");
    assertThatThrownBy(() -> EquationTest.kpss().with(Method.WILD)).hasMessageContaining("finite");
    assertThatThrownBy(() -> EquationTest.phillipsOuliaris().with(Lags.chosenBy(Criterion.AIC)))
        .hasMessageContaining("bandwidth");
    assertThatThrownBy(() -> EquationTest.ardlBounds().limit(EquationStatistic.TAU, 2))
        .isInstanceOf(InvalidInputException.class);
  }
}
