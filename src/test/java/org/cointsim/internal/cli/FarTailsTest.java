package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Levels and p-values that only splitting reaches. */
class FarTailsTest {
  private static final String Z = "adf --case const --statistic z --lags 1 --sample-size ";
  private static final String FIXTURE = "src/test/resources/fixtures/table-far-tail.h5";

  @TempDir Path folder;

  private List<Map<String, String>> rows(String line, Object... more) {
    return Run.of(folder, line + " --format csv", more).rows();
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  /** Expected: each statistic is a ratio of quadratic forms, whose law SciPy 1.10 inverted. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    Z + "100, -49.81308, -69.13173, -85.97905",
    "kpss --case const --bandwidth 0 --sample-size 30, 1.797439, 2.276238, 2.572686"
  })
  void criticalValuesMeetTheExactLaws(String cell, double first, double second, double third) {
    List<Map<String, String>> rows = rows("table " + cell + " --levels 1e-6,1e-9,1e-12");
    double[] exact = {first, second, third};
    for (int i = 0; i < exact.length; i++) {
      double error = number(rows.get(i), "se");
      assertThat(error).isLessThan(0.01 * Math.abs(exact[i]));
      assertThat(number(rows.get(i), "value")).isCloseTo(exact[i], within(4 * error));
    }
  }

  /** Expected: the same cell from 30,000,000 replications, with the standard error 0.0169. */
  @Tag("slow")
  @Test
  void aLagSearchMeetsBruteForce() {
    Map<String, String> row =
        rows("table engle-granger --case const --trends 2 --statistic tau --sample-size 48 --lags aic --max-lags 12 --levels 1e-5")
            .get(0);
    assertThat(number(row, "value"))
        .isCloseTo(-6.4859, within(4 * Math.hypot(number(row, "se"), 0.0169)));
  }

  @Test
  void aTailIsStoredAndCachedAndTheSameOnAnyThreads() {
    String cell = Z + "12 --replications 2000 --levels 0.05,3e-5";
    Path file = folder.resolve("far.h5");
    List<Map<String, String>> made = rows("simulate " + cell + " --threads 3 --out " + file);
    assertThat(rows("table " + cell + " --threads 1")).isEqualTo(made);
    assertThat(Run.of(folder, "table " + cell).output())
        .contains("16 runs of splitting")
        .doesNotContain("following");
    assertThat(rows("table --levels 0.05,3e-5 --from " + file)).isEqualTo(made);
    assertThat(rows("table " + Z + "12 --replications 2000 --levels 0.05"))
        .containsExactly(made.get(0));
    assertThat(
            rows(
                "pvalue " + Z + "12 --replications 2000 --smallest-p 1e-5 -99",
                made.get(1).get("value")))
        .satisfiesExactly(
            row ->
                assertThat(row).containsEntry("bound", "below").containsEntry("p_value", "0.00001"),
            row -> assertThat(number(row, "p_value")).isCloseTo(3e-5, withinPercentage(1e-6)));
  }

  /** Expected: the exact law of KPSS at T = 30, as above. */
  @Test
  void aStoredUpperTailGivesPValuesWithTheirErrors() {
    Map<String, String> row = rows("pvalue 2.276238 --from " + FIXTURE).get(0);
    assertThat(number(row, "se")).isBetween(2e-11, 2e-10);
    assertThat(number(row, "p_value")).isCloseTo(1e-9, within(4 * number(row, "se")));
    assertThat(rows("table --levels all --from " + FIXTURE).get(0)).containsEntry("level", "1e-12");
  }

  @Tag("slow")
  @Test
  void aTestOfDataPrintsItsSmallPValue() {
    String line =
        "test adf examples/prices.csv --vectors 1,-1 --columns A,B --end 2020-02-20 --lags 1 --method finite --replications 1000";
    assertThat(Run.of(folder, line).out()).contains("<0.01");
    assertThat(Run.of(folder, line + " --smallest-p 1e-4").out())
        .contains("runs of splitting")
        .doesNotContain("<0.01");
  }

  @ParameterizedTest
  @CsvSource({
    "table " + Z + "20 --levels 1e-13, down to 1e-12",
    "simulate " + Z + "20 --levels 1e-13, down to 1e-12",
    "table adf --levels 1e-9, too extreme",
    "pvalue adf --case const --statistic z --smallest-p 1e-9 -5, add --sample-size",
    "test adf examples/ppp.csv --smallest-p 1e-9, --method finite",
    "pvalue 2 --smallest-p 1e-9 --from " + FIXTURE + ", as it is",
    "table --levels 1e-13 --from " + FIXTURE + ", ends at the level 1e-12"
  })
  void whatHasNoSuchTailIsRefused(String line, String remedy) {
    Run.of(folder, line).assertRefused(remedy);
  }
}
