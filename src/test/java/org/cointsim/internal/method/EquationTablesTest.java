package org.cointsim.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.cointsim.internal.config.Tests;
import org.cointsim.internal.engine.ForkJoinExecutor;
import org.cointsim.internal.inference.ShippedTables;
import org.cointsim.internal.method.johansen.TabulatedJohansen;
import org.cointsim.internal.simulate.EquationDraws;
import org.cointsim.internal.simulate.cell.Sampling;
import org.cointsim.internal.simulate.job.TableExperiment;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.Provenance;
import org.cointsim.internal.table.TableFile;
import org.cointsim.internal.table.TableKey;
import org.cointsim.model.Case;
import org.cointsim.model.EquationCase;
import org.cointsim.model.EquationStatistic;
import org.cointsim.model.Statistic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tomlj.Toml;
import org.tomlj.TomlTable;

class EquationTablesTest {
  private static Distribution shipped(
      String kind,
      EquationCase deterministic,
      int trends,
      int exogenous,
      EquationStatistic statistic) {
    return ShippedTables.find(
            Tests.tabulated(kind),
            EquationDraws.key(kind, deterministic, statistic, trends, exogenous, 0, 0))
        .orElseThrow();
  }

  private static List<Distribution> simulate(List<TableKey> keys, Provenance provenance) {
    return new TableExperiment(Tests.tabulated(keys.get(0).test()), keys, provenance)
        .run(new ForkJoinExecutor(2), done -> {});
  }

  private static void assertSameLimit(Distribution actual, Distribution expected, double factor) {
    for (double level : List.of(0.5, 0.05, 0.001)) {
      assertThat(factor * actual.criticalValue(level))
          .as("%s", actual)
          .isCloseTo(
              expected.criticalValue(level),
              within(
                  4
                      * Math.hypot(
                          factor * actual.standardError(level), expected.standardError(level))));
    }
  }

  /**
   * Each file holds just its config's cells, with the provenance that the config would get today.
   */
  @ParameterizedTest
  @CsvSource({
    "engle-granger-pairs, 1..2, 0",
    "engle-granger, 3..20, 0",
    "horvath-watson, 1..20, 1..20",
    "ardl-bounds, 1, 0..20"
  })
  void eachFileIsWhatItsConfigMakes(String name, String trends, String exogenous)
      throws IOException {
    TomlTable config = Toml.parse(Path.of("configs/tables", name + ".toml"));
    String kind = config.getString("test");
    assertThat(config.getString("trends", () -> "1")).isEqualTo(trends);
    assertThat(config.getString("rank", () -> config.getString("exogenous", () -> "0")))
        .isEqualTo(exogenous);
    List<TableKey> keys =
        EquationDraws.keys(kind, trends, exogenous, 0, 0).stream()
            .filter(key -> key.statistic().usual())
            .toList();
    List<Distribution> rows =
        TableFile.read(Path.of("tables", name + ".h5"), Tests.tabulated(kind));
    assertThat(new HashSet<>(rows.stream().map(Distribution::key).toList()))
        .isEqualTo(new HashSet<>(keys));
    Provenance planned =
        Tests.tabulated(kind)
            .plan(keys, Sampling.of(config.getLong("replications"), config.getLong("seed")));
    assertThat(planned.replications()).isGreaterThanOrEqualTo(10_000_000);
    assertThat(rows).extracting(Distribution::provenance).containsOnly(planned);
  }

  @Test
  void allTheShippedTablesStaySmall() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("tables"))) {
      assertThat(files.mapToLong(file -> file.toFile().length()).sum()).isLessThan(20_000_000);
    }
  }

  /** If this fails, the draws have changed, and seeded commands have lost their digits. */
  @ParameterizedTest
  @CsvSource({
    "engle-granger, limit",
    "horvath-watson, limit",
    "ardl-bounds, limit",
    "engle-granger, finite",
    "phillips-ouliaris, finite",
    "horvath-watson, finite",
    "ardl-bounds, finite"
  })
  void theSamplersVersionGivesItsStoredDigits(String test, String method) {
    List<Distribution> stored =
        TableFile.read(
            Path.of("src/test/resources/fixtures", test + "-v1-" + method + ".h5"),
            Tests.tabulated(test));
    List<TableKey> keys = stored.stream().map(Distribution::key).toList();
    Provenance today =
        Tests.tabulated(test)
            .plan(keys, Sampling.of(stored.get(0).replications(), stored.get(0).seed()));
    assertThat(today).isEqualTo(stored.get(0).provenance());
    assertThat(simulate(keys, today).stream().map(Distribution::mean))
        .containsExactlyElementsOf(stored.stream().map(Distribution::mean).toList());
  }

  /** The 5% response surfaces of MacKinnon (2010). */
  @ParameterizedTest
  @CsvSource({
    "NONE, 1, -1.941, -0.2686, -3.365, 31.223", "CONST, 1, -2.86154, -2.8903, -4.234, -40.04",
        "CONST, 2, -3.33613, -6.1101, -6.823, 0",
    "CONST, 12, -6.11279, -36.2681, -32.505, 314.802",
        "TREND, 1, -3.41049, -4.3904, -9.036, -45.374",
        "TREND, 6, -4.98228, -20.305, -25.224, 132.03",
    "QUADRATIC, 2, -4.15387, -13.3114, -28.402, 72.741"
  })
  void tauMeetsMacKinnonsSurfaces(
      EquationCase deterministic, int variables, double limit, double b1, double b2, double b3) {
    assertThat(
            shipped("engle-granger", deterministic, variables, 0, EquationStatistic.TAU)
                .criticalValue(0.05))
        .isCloseTo(limit, within(0.006));
    List<TableKey> keys =
        Stream.of(50, 100)
            .map(t -> EquationDraws.key("engle-granger", deterministic, "tau", variables, 0, t, 1))
            .toList();
    for (Distribution row :
        simulate(keys, Tests.tabulated("engle-granger").plan(keys, Sampling.of(20_000, 1)))) {
      double t = row.key().sampleSize();
      assertThat(row.criticalValue(0.05))
          .isCloseTo(limit + (b1 + (b2 + b3 / t) / t) / t, within(4 * row.standardError(0.05)));
    }
  }

  /**
   * Pesaran, Shin and Smith (2001), Tables CI and CII at 5%, which come from 40,000 walks of 1,000
   * steps.
   */
  @ParameterizedTest
  @CsvSource({
    "NONE, 3, F_UPPER, 2.45, 3.63", "RCONST, 3, F_UPPER, 2.79, 3.67",
        "CONST, 3, F_UPPER, 3.23, 4.35", "RTREND, 10, F_UPPER, 2.21, 3.25",
    "TREND, 10, F_UPPER, 2.33, 3.46", "NONE, 10, T_UPPER, -1.95, -4.76",
        "CONST, 3, T_UPPER, -2.86, -3.78", "TREND, 3, T_UPPER, -3.41, -4.16"
  })
  void theBoundsMeetThePublishedOnes(
      EquationCase deterministic,
      int regressors,
      EquationStatistic statistic,
      double lower,
      double upper) {
    assertThat(
            shipped(
                    "ardl-bounds",
                    deterministic,
                    1,
                    regressors,
                    statistic == EquationStatistic.F_UPPER
                        ? EquationStatistic.F_LOWER
                        : EquationStatistic.T_LOWER)
                .criticalValue(0.05))
        .isCloseTo(lower, withinPercentage(2));
    assertThat(shipped("ardl-bounds", deterministic, 1, regressors, statistic).criticalValue(0.05))
        .isCloseTo(upper, withinPercentage(2));
  }

  /**
   * With every vector known, Wald's limit is the trace's; and the upper F bound is a partial
   * system's trace.
   */
  @Test
  void limitsThatJohansensTablesShareAgree() {
    TabulatedTest johansen = new TabulatedJohansen();
    for (int n : List.of(1, 4, 8)) {
      assertSameLimit(
          shipped("horvath-watson", EquationCase.CONST, n, n, EquationStatistic.WALD),
          ShippedTables.find(
                  johansen, TabulatedJohansen.key(Statistic.TRACE, Case.CONST_NODRIFT, n, 0))
              .orElseThrow(),
          1);
      assertSameLimit(
          shipped("ardl-bounds", EquationCase.RTREND, 1, n, EquationStatistic.F_UPPER),
          ShippedTables.find(johansen, TabulatedJohansen.key(Statistic.TRACE, Case.RTREND, 1, n))
              .orElseThrow(),
          n + 2);
    }
  }

  @Test
  void aDriftTurnsOneVariableIntoATrend() {
    assertSameLimit(
        shipped("phillips-ouliaris", EquationCase.CONST_DRIFT, 3, 0, EquationStatistic.Z),
        shipped("engle-granger", EquationCase.TREND, 2, 0, EquationStatistic.Z),
        1);
  }
}
