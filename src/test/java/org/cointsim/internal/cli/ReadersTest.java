package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Python and R readers in scripts/, run against Debian's statsmodels and urca. */
class ReadersTest {
  private static final String RSCRIPT = "/usr/bin/Rscript";
  private static final String PROJECT = Path.of("").toAbsolutePath().toString();
  private static final String EXPORT = "table johansen --trends 1..4 --format csv";

  @TempDir Path folder;

  @Test
  void pythonAgreesWithPvalue() {
    Processes processes = new Processes(folder);
    processes.assumeInstalled(Processes.PYTHON, "-c", "import h5py, statsmodels");
    List<Map<String, String>> rows =
        processes
            .run(List.of(Processes.PYTHON, PROJECT + "/src/test/python/run_reader.py", PROJECT))
            .rows();

    assertThat(rows).hasSize(4 * 8 + 8).allSatisfy(this::assertMatchesTheTable);
    assertHasOurStatistics(rows, "none", "const", "const_nodrift");
  }

  @Test
  void rAgreesWithPvalue() throws IOException {
    Processes processes = new Processes(folder);
    processes.assumeInstalled(RSCRIPT, "-e", "library(urca)");
    Files.writeString(
        folder.resolve("dense.csv"), Run.of(folder, EXPORT + " --levels all").output());
    Files.writeString(folder.resolve("usual.csv"), Run.of(folder, EXPORT).output());
    List<Map<String, String>> rows =
        processes
            .run(
                List.of(
                    RSCRIPT,
                    PROJECT + "/src/test/r/run_reader.R",
                    PROJECT,
                    "dense.csv",
                    "usual.csv"))
            .rows();

    assertThat(rows).hasSize(4 * 8 + 3).allSatisfy(this::assertMatchesTheTable);
    assertHasOurStatistics(rows, "const_nodrift", "rconst", "rtrend", "const");
  }

  @Test
  void allLevelsAreThoseThatTheReplicationsCarry() {
    Path file = folder.resolve("small.h5");
    Run simulated =
        Run.of(
            folder,
            "simulate johansen --case none --trends 2 --statistic trace --replications 1000 --levels all --format csv --out",
            file);

    assertThat(simulated.rows().stream().map(row -> row.get("level")))
        .hasSize(197)
        .startsWith("0.01", "0.015")
        .endsWith("0.99");
    assertThat(Run.of(folder, "table johansen --levels all --format csv --from", file).output())
        .isEqualTo(simulated.output());
  }

  /** The readers' cubics are not quite ours, but must differ by much less than a standard error. */
  private void assertMatchesTheTable(Map<String, String> row) {
    String cell =
        Stream.of("case", "statistic", "trends", "exogenous")
            .map(key -> " --" + key + " " + row.get(key))
            .collect(Collectors.joining("", " johansen --format csv", ""));
    Map<String, String> ours =
        Run.of(folder, "pvalue" + cell + " " + row.get("value")).rows().get(0);
    List<Map<String, String>> critical = Run.of(folder, "table" + cell).rows();

    assertThat(row.get("bound")).isEqualTo(ours.get("bound"));
    assertThat(number(row, "p_value"))
        .isCloseTo(number(ours, "p_value"), within(number(ours, "se") / 4));
    assertThat(Stream.of("cv10", "cv5", "cv1").mapToDouble(key -> number(row, key)).toArray())
        .containsExactly(
            critical.stream().mapToDouble(line -> number(line, "value")).toArray(), within(1e-9));
  }

  /** The case is right if the other program's statistics are those of our regression in it. */
  private void assertHasOurStatistics(List<Map<String, String>> rows, String... cases) {
    for (String name : cases) {
      for (Map<String, String> ours :
          Run.of(folder, "test johansen examples/denmark.csv --lags 2 --format csv --case " + name)
              .rows()) {
        assertThat(rows)
            .filteredOn(
                row ->
                    name.equals(row.get("case"))
                        && Objects.equals(row.get("statistic"), ours.get("statistic"))
                        && !row.getOrDefault("rank", "").isEmpty()
                        && number(row, "rank") == number(ours, "hypothesis"))
            .singleElement()
            .satisfies(
                row -> {
                  assertThat(number(row, "value")).isCloseTo(number(ours, "value"), within(1e-6));
                  assertThat(number(row, "cv5")).isCloseTo(number(ours, "cv5"), within(1e-9));
                });
      }
    }
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(Objects.requireNonNull(row.get(column)));
  }
}
