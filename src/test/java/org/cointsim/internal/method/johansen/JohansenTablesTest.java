package org.cointsim.internal.method.johansen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.cointsim.InvalidInputException;
import org.cointsim.inference.JohansenTables;
import org.cointsim.model.Case;
import org.cointsim.model.Statistic;
import org.cointsim.table.NullDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class JohansenTablesTest {
  private static final JohansenTables TABLES = JohansenTables.withDefaults();

  /** Expected: the 5% points of MacKinnon, Haug and Michelis (1999), as EViews prints them. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      NONE,    1, 4.129906, 4.129906
      NONE,    5, 60.06141, 30.43961
      NONE,   12, 311.1288, 73.09094
      RCONST,  1, 9.164546, 9.164546
      RCONST,  2, 20.26184, 15.8921
      RCONST, 12, 348.9784, 77.3818
      CONST,   2, 15.49471, 14.2646
      CONST,   5, 69.81889, 33.87687
      CONST,  12, 334.9837, 76.57843
      RTREND,  1, 12.51798, 12.51798
      RTREND,  5, 88.8038,  38.33101
      RTREND, 12, 374.9076, 80.87025
      TREND,   2, 18.39771, 17.14769
      TREND,   5, 79.34145, 37.16359
      TREND,  12, 358.7184, 79.97865
      """)
  void fullSystemsMeetThePublishedValues(
      Case deterministic, int trends, double trace, double maxeig) {
    assertFivePercentPoints(deterministic, trends, 0, List.of(trace, maxeig), 0.25);
  }

  /** Expected: the 5% points of MacKinnon, Haug and Michelis (1999). */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      NONE,           1, 8,  27.84,  27.84
      NONE,           4, 3,  69.23,  34.46
      RCONST,         4, 3,  82.38,  38.46
      RCONST,        12, 8, 553.33, 103.69
      CONST_NODRIFT,  1, 0,   8.19,   8.19
      CONST_NODRIFT,  4, 3,  78.34,  37.67
      RTREND,         1, 8,  33.87,  33.87
      RTREND,        12, 8, 578.84, 106.84
      TREND_NODRIFT,  4, 3,  87.90,  40.87
      TREND_NODRIFT, 12, 8, 566.80, 106.09
      """)
  void partialSystemsMeetThePublishedValues(
      Case deterministic, int trends, int exogenous, double trace, double maxeig) {
    assertFivePercentPoints(deterministic, trends, exogenous, List.of(trace, maxeig), 0.4);
  }

  private static void assertFivePercentPoints(
      Case deterministic, int trends, int exogenous, List<Double> expected, double percent) {
    assertThat(TABLES.lookup(Statistic.TRACE, deterministic, trends, exogenous).criticalValue(0.05))
        .isCloseTo(expected.get(0), withinPercentage(percent));
    assertThat(
            TABLES.lookup(Statistic.MAXEIG, deterministic, trends, exogenous).criticalValue(0.05))
        .isCloseTo(expected.get(1), withinPercentage(percent));
  }

  @ParameterizedTest
  @EnumSource(names = {"CONST", "TREND"})
  void oneDriftingTrendIsChiSquared(Case deterministic) {
    NullDistribution table = TABLES.lookup(Statistic.TRACE, deterministic, 1, 0);
    for (double level :
        new double[] {0.5, 0.3, 0.2, 0.1, 0.05, 0.025, 0.0123, 0.01, 0.005, 0.001}) {
      assertThat(table.criticalValue(level))
          .as("level %s", level)
          .isCloseTo(
              ChiSquaredDistribution.of(1).inverseSurvivalProbability(level),
              within(3 * table.standardError(level)));
    }
    assertThat(table.mean()).isCloseTo(1, within(3 * Math.sqrt(2.0 / table.replications())));
    assertThat(table.variance()).isCloseTo(2, within(3 * Math.sqrt(56.0 / table.replications())));
  }

  @Test
  void aFreshSimulationAgreesWithTheShippedOne() {
    NullDistribution fresh =
        TABLES
            .withReplications(20_001)
            .withSeed(42)
            .withThreads(3)
            .simulate(Statistic.MAXEIG, Case.RCONST, 13, 0);
    assertThat(List.of(fresh.replications(), fresh.seed())).containsExactly(20_001L, 42L);
    NullDistribution shipped = TABLES.lookup(Statistic.MAXEIG, Case.RCONST, 13, 0);
    assertThat(fresh.criticalValue(0.05))
        .isCloseTo(
            shipped.criticalValue(0.05),
            within(3.5 * Math.hypot(fresh.standardError(0.05), shipped.standardError(0.05))));
  }

  @Test
  void aFileGivesItsCellsAndNamesThemWhenOneIsMissing() {
    Path file = Path.of("src/test/resources/fixtures/table-v1-legendre.h5");
    assertThat(JohansenTables.read(file, Statistic.TRACE, Case.RTREND, 2, 1).seed()).isEqualTo(7);
    assertThatThrownBy(() -> JohansenTables.read(file, Statistic.TRACE, Case.NONE, 2, 1))
        .hasMessageContaining("[rtrend], trends 1..2, exogenous 1");
  }

  @ParameterizedTest
  @CsvSource({
    "CONST, 2, 1",
    "NONE, 0, 0",
    "NONE, 1, -1",
    "NONE, 101, 0",
    "NONE, 2147483647, 2147483647"
  })
  void aCellThatDoesNotExistIsRefused(Case deterministic, int trends, int exogenous) {
    assertThatThrownBy(() -> TABLES.lookup(Statistic.TRACE, deterministic, trends, exogenous))
        .isInstanceOf(InvalidInputException.class);
  }

  /** Programs loop over these enums and switch on them, so other tests' constants stay out. */
  @Test
  void everyCaseAndStatisticHasATable() {
    assertThat(Case.values()).hasSize(7);
    assertThat(Statistic.values()).containsExactly(Statistic.TRACE, Statistic.MAXEIG);
    for (Case deterministic : Case.values()) {
      for (Statistic statistic : Statistic.values()) {
        assertThat(
                JohansenTables.withDefaults()
                    .lookup(statistic, deterministic, 2, 0)
                    .criticalValue(0.05))
            .isPositive();
      }
    }
  }
}
