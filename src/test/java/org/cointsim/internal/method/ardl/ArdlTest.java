package org.cointsim.internal.method.ardl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.estimate.LongRunRegression;
import org.cointsim.inference.EquationTest;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Extents;
import org.cointsim.internal.regression.SolvedDesign;
import org.cointsim.internal.regression.Variables;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArdlTest {
  /** Expected: R's ARDL package. */
  @ParameterizedTest
  @CsvSource({
    "RCONST, 5.11676821, -4.54793893, 8.16193503",
    "CONST, 6.20587487, -4.54793893, 8.16193503",
    "RTREND, 5.43062207, -4.69452964, 8.77973631",
    "TREND, 6.7853249, -4.69452964, 8.77973631"
  })
  void theThreeStatistics(EquationCase deterministic, double f, double t, double regressors) {
    EquationTest.Result result =
        EquationTest.ardlBounds().withOrders(3, 1, 3, 2).with(deterministic).test(Samples.DENMARK);
    assertThat(
            Stream.of("f_upper", "t_upper", "f_regressors_upper")
                .mapToDouble(name -> result.outcome(name).value())
                .toArray())
        .containsExactly(new double[] {f, t, regressors}, within(1e-6));
    assertThat(result.verdict(0.05)).contains("a level relationship");
  }

  /** Expected: likewise. */
  @Test
  void theLongRunCoefficientsAndTheAdjustment() {
    LongRunRegression.Fit fit =
        LongRunRegression.ardl(3, 1, 3, 2).with(EquationCase.RCONST).fit(Samples.DENMARK);
    assertThat(Samples.column(fit.coefficients().values(), 0))
        .containsExactly(
            new double[] {6.28565793, 0.996467636, -4.53811596, 2.89152014}, within(1e-6));
    assertThat(Samples.column(fit.coefficients().standardErrors(), 0))
        .containsExactly(
            new double[] {0.771915975, 0.123931002, 0.520296056, 0.995085341}, within(1e-6));
    assertThat(fit.shortRun().values()[0][0]).isCloseTo(-0.416852399, within(1e-6));
    assertThat(fit.shortRun().standardErrors()[0][0]).isCloseTo(0.0916574311, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"0.5", "2", "4"})
  void theSearchFindsWhatTryingEveryModelDoes(double penalty) {
    Variables data = Variables.of(Samples.DENMARK, 1, List.of(), List.of());
    int most = 3;
    List<Integer> best =
        IntStream.range(0, 3 * 64)
            .mapToObj(i -> List.of(1 + i / 64, i / 16 % 4, i / 4 % 4, i % 4))
            .min(
                Comparator.comparingDouble(
                    orders -> {
                      Design design =
                          new ArdlDesigns(
                                  new ArdlOrders.Rule(orders, false),
                                  Lags.inLevels(most),
                                  EquationCase.CONST,
                                  data)
                              .all();
                      int k = design.regressors();
                      return 2
                              * Math.log(
                                  Math.abs(
                                      data.factor(design.columns(), 1, most, data.rows).get(k, k)))
                          + penalty * k / (data.rows - most);
                    }))
            .orElseThrow();
    assertThat(searched(data, most, penalty).each()).isEqualTo(best);
  }

  @Test
  @Tag("slow")
  void eightRegressorsAndEightLagsAreSearchedInFull() {
    Variables data = Variables.of(Samples.relation(8, 0.5, 300, 1), 1, List.of(), List.of());
    assertThat(searched(data, 8, 2).exhaustive()).isTrue();
  }

  @Test
  void theVerdictNamesEachDegenerateCase() {
    Series walks = Samples.walks(2, 300, 1);
    double[] y = walks.column("y1");
    double[] x = walks.column("y2");
    EquationTest test = EquationTest.ardlBounds();
    assertThat(
            test.test(Samples.with(walks, "y1", t -> t == 0 ? 0 : y[t] - y[t - 1]))
                .verdict(0.01)
                .orElseThrow())
        .contains("degenerate", "reverts by itself");
    EquationTest.Result summed =
        test.test(Samples.with(walks, "y1", t -> y[t] + 0.3 * Arrays.stream(x, 0, t).sum()));
    assertThat(summed.verdict(0.01).orElseThrow()).contains("degenerate", "does not adjust");
  }

  @Test
  void onlyASecondUnitRootGetsItsNotice() {
    Series walks = Samples.walks(2, 300, 1);
    double[] x = walks.column("y2");
    assertThat(
            EquationTest.ardlBounds()
                .test(Samples.with(walks, "y2", t -> Arrays.stream(x, 0, t).sum()))
                .notices())
        .anyMatch(notice -> notice.contains("'y2' seems to be I(2)"));
    assertThat(EquationTest.ardlBounds().test(walks).notices())
        .noneMatch(notice -> notice.contains("I(2)"));
    assertThatThrownBy(() -> EquationTest.ardlBounds().withOrders(1, 1, 1).test(walks))
        .hasMessageContaining("3 orders cannot serve 2 series");
  }

  private static ArdlOrders searched(Variables data, int most, double penalty) {
    OrderSearch search =
        new OrderSearch(
            data.size(), data.fixed(EquationCase.CONST), most, penalty / (data.rows - most));
    return search.best(new SolvedDesign(search.design, data, Extents.WHOLE));
  }
}
