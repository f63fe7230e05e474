package org.cointsim.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.inference.EquationTest;
import org.cointsim.internal.cli.Run;
import org.cointsim.internal.config.Tests;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.simulate.EquationDraws;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.cell.Sampling;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.table.Provenance;
import org.cointsim.internal.table.TableKey;
import org.cointsim.model.BreakModel;
import org.cointsim.model.EquationCase;
import org.cointsim.model.LagWindow;
import org.cointsim.table.NullDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The unit-root and residual tests that have no break. */
class MoreTestsTest {
  @TempDir Path folder;

  /**
   * Expected: urca for DF-GLS, arch for Phillips-Perron, P_u and P_z, and the formula in NumPy for
   * Shin.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "df-gls | denmark | --columns LRM | tau | -1.6009666",
        "df-gls | denmark | --columns LRM --case trend | tau | -2.1230864",
        "df-gls | ppp | --vectors 1,-1,-1 | tau | -1.6296306",
        "df-gls | us-macro | --columns gdp --case trend | tau | -1.4290522",
        "phillips-perron | denmark | --columns LRM | z | -0.968669615",
        "phillips-perron | denmark | --columns LRM --case trend | tau | -1.31734435",
        "phillips-perron | us-macro | --columns gdp | tau | -2.09228797",
        "phillips-perron | us-macro | --columns gdp --case trend | z | -8.5066327",
        "phillips-ouliaris | ppp | --case none | pu | 6.15119768",
        "phillips-ouliaris | ppp | --case const | pu | 6.13089173",
        "phillips-ouliaris | ppp | --case const | pz | 16.3334047",
        "phillips-ouliaris | ppp | --case trend | pz | 29.4389114",
        "shin | denmark | --case const | eta | 0.0794579532",
        "shin | denmark | --case trend | eta | 0.054591406",
        "shin | denmark | --leads-lags none | eta | 0.0727398705",
        "shin | us-macro | --columns consumption,gdp --case trend | eta | 0.20894295"
      })
  void theStatisticsOfOtherPrograms(
      String test, String file, String options, String statistic, double expected) {
    assertThat(
            Run.of(
                    folder,
                    "test %s examples/%s.csv --diff-lags 4 --format csv %s"
                        .formatted(test, file, options))
                .rows())
        .filteredOn(row -> row.get("statistic").equals(statistic))
        .singleElement()
        .satisfies(
            row ->
                assertThat(Double.parseDouble(row.get("value"))).isCloseTo(expected, within(1e-6)));
  }

  @Test
  void unitsAndTheRegressorsOrderChangeNothing() {
    Series other =
        Samples.scaled(Samples.scaled(Samples.DENMARK, "LRM", -1e5), "IBO", 1e-4)
            .select("LRM", "IDE", "IBO", "LRY");
    EquationTest ratios =
        EquationTest.phillipsOuliaris().with(LagWindow.QS).withAutomaticBandwidth();
    Map.of("eta", EquationTest.shin(1).with(LagWindow.PARZEN), "pu", ratios, "pz", ratios)
        .forEach(
            (name, test) ->
                assertThat(test.test(other).outcome(name).value())
                    .isCloseTo(test.test(Samples.DENMARK).outcome(name).value(), within(1e-7)));
    for (EquationTest test :
        List.of(EquationTest.dfGls(), EquationTest.phillipsPerron().withAutomaticBandwidth())) {
      assertThat(test.test(other.select("LRM")).outcome("tau").value())
          .isCloseTo(test.test(Samples.DENMARK.select("LRM")).outcome("tau").value(), within(1e-7));
    }
  }

  @Test
  void withAConstantTheLimitOfDfGlsIsThatOfAdfWithNone() {
    NullDistribution gls = EquationTest.dfGls().limit("tau", 1);
    assertThat(gls.criticalValue(0.05))
        .isCloseTo(
            EquationTest.adf().with(EquationCase.NONE).limit("tau", 1).criticalValue(0.05),
            within(4 * gls.standardError(0.05)));
  }

  /** Expected: the exact 5% points. */
  @Test
  void withNoRegressorShinsLimitIsThatOfKpss() {
    assertThat(
            Run.of(
                    folder,
                    "simulate shin --trends 1 --case const,trend --replications 50000 --levels 0.05 --format csv")
                .rows())
        .zipSatisfy(
            List.of(0.46136, 0.14789),
            (row, exact) ->
                assertThat(Double.parseDouble(row.get("value")))
                    .isCloseTo(exact, within(4 * Double.parseDouble(row.get("se")))));
  }

  @Test
  void shinsLanesDrawWhatTheirTwinDoesInBlockAfterBlock() {
    TabulatedTest test = Tests.tabulated("shin");
    List<TableKey> keys = EquationDraws.keys("shin", "1,2,9", "0", 0, 0);
    Provenance plan = test.plan(keys, Sampling.of(1000, 1));
    Sampler lanes = test.newSampler(keys, plan, true);
    for (int index = 0; index < 2; index++) {
      EquationDraws.assertTwins(
          keys, lanes, test.newSampler(keys, plan, false), new Block(1, index, 11));
    }
    EquationDraws.assertIndependentOfNeighbours(keys, some -> test.newSampler(some, plan, true));
  }

  @Test
  void theTestsThatReachTheirLimitsLateSaySo() {
    Map.of(
            EquationTest.dfGls(),
            1,
            EquationTest.zivotAndrews(BreakModel.TREND),
            1,
            EquationTest.gregoryHansen(BreakModel.LEVEL),
            2)
        .forEach(
            (test, series) -> {
              assertThat(test.test(Samples.walks(series, 150, 1)).notices())
                  .anyMatch(notice -> notice.contains("is small"));
              assertThat(test.test(Samples.walks(series, 500, 1)).notices())
                  .noneMatch(notice -> notice.contains("is small"));
            });
  }

  @Test
  void differencesAreThoseOfTheSeries() {
    double[] y = Samples.DENMARK.column("LRM");
    Series steps =
        Samples.with(Samples.DENMARK.slice(2, y.length), "LRM", t -> y[t + 2] - 2 * y[t + 1] + y[t])
            .select("LRM");
    assertThat(
            Double.parseDouble(
                Run.of(
                        folder,
                        "test kpss examples/denmark.csv --columns LRM --differences 2 --format csv")
                    .rows()
                    .get(0)
                    .get("value")))
        .isCloseTo(EquationTest.kpss().test(steps).outcome("eta").value(), within(1e-9));
    Run.of(folder, "test johansen examples/denmark.csv --differences 55")
        .assertRefused("--differences", "from 0 to 54");
  }

  @Test
  void aFiniteTableHasTheTestsOwnKernel() {
    assertThat(
            Run.of(
                    folder,
                    "test phillips-ouliaris examples/denmark.csv --kernel qs --bandwidth auto --method finite --replications 1000 --statistic tau")
                .err())
        .contains("kernel qs auto");
    Run.of(folder, "table kpss --kernel qs").assertRefused("a limit does not depend on the kernel");
  }
}
