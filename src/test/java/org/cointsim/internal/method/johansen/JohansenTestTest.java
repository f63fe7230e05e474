package org.cointsim.internal.method.johansen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.estimate.Vecm;
import org.cointsim.estimate.VecmSample;
import org.cointsim.inference.JohansenTables;
import org.cointsim.inference.JohansenTest;
import org.cointsim.model.Case;
import org.cointsim.model.Criterion;
import org.cointsim.model.Lags;
import org.cointsim.model.Statistic;
import org.cointsim.table.NullDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JohansenTestTest {
  private static final JohansenTest TEST = JohansenTest.withDefaults();

  private static double[] traces(JohansenTest.Result result) {
    return IntStream.range(0, result.eigenvalues().length)
        .mapToDouble(r -> result.trace(r).value())
        .toArray();
  }

  /** Expected: Hamilton (1994), section 20.3, to more digits than he prints. */
  @Test
  void hamiltonsExchangeRateExample() {
    JohansenTest.Result result = TEST.with(Lags.inLevels(12)).test(Samples.PPP);
    assertThat(List.of(result.sample().observations(), result.sample().label(0)))
        .containsExactly(189, "1974-02");
    assertThat(result.eigenvalues())
        .containsExactly(new double[] {0.110460, 0.056034, 0.030393}, within(5e-7));
    assertThat(traces(result))
        .containsExactly(new double[] {38.8546, 16.7320, 5.8333}, within(5e-5));
    assertThat(IntStream.range(0, 3).mapToDouble(r -> result.maxEigenvalue(r).value()).toArray())
        .containsExactly(new double[] {22.1226, 10.8986, 5.8333}, within(5e-5));
    assertThat(
            List.of(
                result.selectedRank(Statistic.TRACE, 0.05),
                result.selectedRank(Statistic.MAXEIG, 0.05),
                result.selectedRank(Statistic.MAXEIG, 0.01)))
        .containsExactly(3, 1, 0);
    assertThat(result.trace(2).pValue())
        .isCloseTo(
            ChiSquaredDistribution.of(1).survivalProbability(5.8333),
            within(3.5 * Math.sqrt(0.0157 / result.trace(2).distribution().replications())));
  }

  /** Expected: Johansen and Juselius (1990), as gretl 2022c computes it. */
  @Test
  void danishMoneyDemand() {
    JohansenTest.Result result =
        TEST.with(Vecm.withDefaults().withSeasons(4)).with(Case.RCONST).test(Samples.DENMARK);
    assertThat(result.sample().observations()).isEqualTo(53);
    assertThat(traces(result))
        .containsExactly(new double[] {49.1444, 19.0569, 8.6950, 2.3522}, within(5e-5));
    assertThat(result.notices()).anyMatch(notice -> notice.contains("T = 53 is small"));
  }

  /** Expected: gretl 2022c. The cases without drift fit the same regressions as those with it. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      NONE,          1, 224.659356,  9.661801, 0.127481
      NONE,          2, 110.032944, 12.304490, 0.054671
      RCONST,        1, 237.366546, 16.137425, 2.574090
      RCONST,        2, 119.220728, 17.604797, 5.150205
      CONST,         1,  29.559751, 12.996142, 1.976443
      CONST,         2,  28.868231, 11.443631, 2.590840
      CONST_NODRIFT, 2,  28.868231, 11.443631, 2.590840
      RTREND,        1,  34.082474, 17.293944, 1.978088
      RTREND,        2,  32.378381, 13.179507, 4.036196
      TREND,         1,  25.357744, 10.041463, 0.209724
      TREND,         2,  27.726509,  9.344960, 2.417597
      TREND_NODRIFT, 2,  27.726509,  9.344960, 2.417597
      """)
  void everyCaseMeetsItsStatisticsAndItsOwnTable(
      Case deterministic, int lags, double first, double second, double third) {
    JohansenTest.Result result =
        TEST.with(deterministic).with(Lags.inDifferences(lags - 1)).test(Samples.US);
    assertThat(traces(result)).containsExactly(new double[] {first, second, third}, within(1e-6));
    assertThat(result.maxEigenvalue(1).distribution())
        .isSameAs(JohansenTables.withDefaults().lookup(Statistic.MAXEIG, deterministic, 2, 0));
    // The data have a drift, but no quadratic trend.
    boolean driftless = List.of(Case.NONE, Case.RCONST, Case.CONST_NODRIFT).contains(deterministic);
    assertThat(besideTheVariance(result))
        .hasSize(driftless || deterministic == Case.TREND ? 1 : 0)
        .allMatch(notice -> notice.contains(driftless ? "seems to drift" : "no clear one"));
  }

  /** Expected: gretl 2022c, with the lagged rates restricted and their differences unrestricted. */
  @Test
  void aPartialSystemHasItsOwnTable() {
    JohansenTest partial = TEST.with(Vecm.withDefaults().withWeaklyExogenous("ibo", "IDE"));
    JohansenTest.Result result = partial.with(Case.RCONST).test(Samples.DENMARK);
    assertThat(traces(result))
        .containsExactly(new double[] {38.69353094, 6.57684867}, within(1e-7));
    assertThat(result.trace(0).distribution())
        .isSameAs(JohansenTables.withDefaults().lookup(Statistic.TRACE, Case.RCONST, 2, 2));
    assertThatThrownBy(() -> partial.test(Samples.DENMARK))
        .hasMessageContaining("const_nodrift or rtrend");
  }

  /** Expected: VAR.select_order(6) of statsmodels 0.13.5. */
  @ParameterizedTest
  @CsvSource({
    "AIC, 5, -0.1031049615064558",
    "BIC, 2, 0.09688714379738106",
    "HQ, 2, -0.022146665402976606"
  })
  void criteriaCompareOrdersOnACommonSample(Criterion criterion, int order, double atOneLag) {
    VecmSample sample = TEST.with(Lags.chosenBy(criterion, 6)).test(Samples.US).sample();
    assertThat(List.of(sample.lags(), sample.observations())).containsExactly(order, 203 - order);
    assertThat(sample.criterionValues().get(0)).isCloseTo(atOneLag, within(1e-10));
  }

  @Property(seed = "1", tries = 60)
  void scaleAndOrderChangeNothing(
      @ForAll Case deterministic,
      @ForAll @IntRange(min = 1, max = 4) int lags,
      @ForAll long order) {
    List<String> names = new ArrayList<>(Samples.DENMARK.names());
    Collections.shuffle(names, new Random(order));
    Series changed =
        Samples.scaled(Samples.scaled(Samples.DENMARK, names.get(2), 1e12), names.get(0), 1e-9)
            .select(names.toArray(String[]::new));
    JohansenTest test = TEST.with(deterministic).with(Lags.inLevels(lags));
    assertThat(traces(test.test(changed)))
        .containsExactly(traces(test.test(Samples.DENMARK)), within(1e-7));
  }

  /** Hamilton's exercise 20.4: for one series the statistic is T log(1 + t² / (T − 1)). */
  @Test
  void oneSeriesGivesTheDickeyFullerTest() {
    double[] y = Samples.walks(1, 3000, 1).column("y1");
    int t = y.length - 1;
    double levels = IntStream.range(0, t).mapToDouble(i -> y[i] * y[i]).sum();
    double cross = IntStream.range(0, t).mapToDouble(i -> y[i] * (y[i + 1] - y[i])).sum();
    double steps = IntStream.range(0, t).mapToDouble(i -> Math.pow(y[i + 1] - y[i], 2)).sum();
    assertThat(
            TEST.with(Case.NONE)
                .with(Lags.inLevels(1))
                .test(Samples.walks(1, 3000, 1))
                .trace(0)
                .value())
        .isCloseTo(-t * Math.log1p(-cross * cross / levels / steps), within(1e-9));
  }

  @Test
  void fiftySeriesWork() {
    JohansenTest.Result result =
        TEST.with(Case.RCONST).with(Lags.inLevels(1)).test(Samples.walks(50, 20_000, 1));
    NullDistribution limit = result.trace(0).distribution();
    assertThat(result.trace(0).value())
        .isCloseTo(limit.mean(), within(3.5 * Math.sqrt(limit.variance())));
  }

  /** Joins the estimator to the tables, for partial systems too. A dominant drift is added. */
  @ParameterizedTest
  @CsvSource({
    "NONE, 1",
    "RCONST, 1",
    "CONST, 0",
    "CONST_NODRIFT, 1",
    "RTREND, 1",
    "TREND, 0",
    "TREND_NODRIFT, 0"
  })
  @Tag("slow")
  void theSizeIsRightInLongSamples(Case deterministic, int exogenous) {
    int replications = 1500;
    Vecm model = Vecm.withDefaults().with(deterministic).with(Lags.inLevels(1));
    JohansenTest test = TEST.with(exogenous == 0 ? model : model.withWeaklyExogenous("y3"));
    int degree = deterministic == Case.CONST ? 1 : deterministic == Case.TREND ? 2 : 0;
    long rejections =
        IntStream.range(0, replications)
            .parallel()
            .filter(
                seed -> {
                  Series walks = Samples.walks(2 + exogenous, 500, seed);
                  double[] first = walks.column("y1");
                  return test.test(
                          Samples.with(
                              walks,
                              "y1",
                              t -> first[t] + (degree == 0 ? 0 : 5 * Math.pow(t, degree))))
                      .trace(0)
                      .rejects(0.1);
                })
            .count();
    assertThat((double) rejections / replications)
        .isCloseTo(0.1, within(3.5 * Math.sqrt(0.09 / replications)));
  }

  /** The US data's variance fell in the 1980s, which has a notice of its own. */
  private static List<String> besideTheVariance(JohansenTest.Result result) {
    return result.notices().stream().filter(notice -> !notice.contains("wild")).toList();
  }

  @Test
  void onlyADummyThatAccumulatesGetsANotice() {
    JohansenTest test = TEST.with(Vecm.withDefaults().withDummies("d"));
    assertThat(besideTheVariance(test.test(Samples.with(Samples.US, "d", t -> t == 90 ? 1 : 0))))
        .isEmpty();
    assertThat(besideTheVariance(test.test(Samples.with(Samples.US, "d", t -> t >= 90 ? 1 : 0))))
        .singleElement()
        .asString()
        .contains("'d' is a step", "breaks 91");
  }
}
