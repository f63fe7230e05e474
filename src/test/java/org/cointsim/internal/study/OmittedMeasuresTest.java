package org.cointsim.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cointsim.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A study gives a measure only where it means something, and tells why elsewhere. */
class OmittedMeasuresTest {
  private static final String CASES = "src/test/resources/cases/";

  @TempDir Path folder;

  private Run study(String config, String flags) throws IOException {
    return Run.of(
        folder,
        "study --format csv " + flags,
        Files.writeString(folder.resolve("study.toml"), config));
  }

  private static String read(String name) throws IOException {
    return Files.readString(Path.of(CASES + name + ".toml"));
  }

  /** Some fields of each row that has a value. */
  private static List<String> given(Run run, String first, String second) {
    return run.rows().stream()
        .filter(row -> !"".equals(row.get("value")))
        .map(row -> row.get(first) + " " + row.get(second))
        .distinct()
        .toList();
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  @Test
  void oneSeriesCanBreak() throws IOException {
    String config = read("one-series-break").replace("level_shift = 5", "level_shift = 1000");
    Path file = Files.writeString(folder.resolve("break.toml"), config);
    List<Map<String, String>> rows = Run.of(folder, "generate", file).rows();
    assertThat(number(rows.get(50), "y1") - number(rows.get(49), "y1"))
        .isCloseTo(1000, within(5.0));
    assertThat(study(read("one-series-break"), "--replications 40").rows()).hasSize(1);
    study(config.replace("level_shift", "slope_shift"), "")
        .assertRefused("one series has no slope");
  }

  @Test
  void aRankIsAdjustedOnlyByAScenarioOfThatRank() throws IOException {
    Run run = study(read("adjusted-rank"), "--measures size_adjusted_power");
    assertThat(given(run, "scenario", "hypothesis"))
        .containsExactly("rank1 0", "rank2 0", "rank2-right 1");
    assertThat(run.err()).contains("not given for trace (rank 1)", "needs a null_scenario");

    // The test has about its size at rank 1, so adjustment changes little.
    Map<String, String> power = run.rows().get(7);
    Map<String, String> rate =
        study(read("adjusted-rank"), "--measures rejection_rate").rows().get(10);
    assertThat(number(power, "value"))
        .isCloseTo(number(rate, "value"), within(3 * number(power, "se")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          kind = "random-walk"; variables = 2 | adf tau[y1], adf tau[y2], engle-granger tau, johansen 0
          kind = "near-unit-root"; c = [0, 20] | adf tau[y1], kpss eta[y2], engle-granger tau, johansen 1
          kind = "triangular"; coefficients = [1e6] | adf tau[y1], adf tau[y2], shin eta, johansen 1
          kind = "common-trends"; loadings = [1, 0] | adf tau[y1], kpss eta[y2], engle-granger tau, johansen 1
          kind = "vecm"; beta = [1, -1]; alpha = [0, 0] | adf tau[y1], adf tau[y2], engle-granger tau, johansen 0
          """)
  void everyKindOfNullIsChecked(String process, String expected) throws IOException {
    Run run =
        study(
            """
            sample_size = 50
            replications = 40
            measures = ["size_adjusted_power"]
            test = [{name = "adf", lags = 1, statistics = ["tau"]}, {name = "kpss"},
              {name = "engle-granger", lags = 1, statistics = ["tau"]}, {name = "shin"}, {name = "johansen"}]
            [scenario.other]
            kind = "random-walk"
            variables = 2
            [scenario.null]
            """
                + process.replace("; ", "\n"),
            "");
    assertThat(
            run.rows().stream()
                .filter(row -> !"".equals(row.get("value")))
                .map(
                    row ->
                        row.get("procedure")
                            + " "
                            + row.get(
                                "johansen".equals(row.get("procedure"))
                                    ? "hypothesis"
                                    : "statistic"))
                .distinct())
        .containsExactly(expected.split(", ", -1));
  }

  @Test
  void aRankThatTheProcessDoesNotTellIsTakenFromTheTestsAndSaidToBe() throws IOException {
    Run run =
        study(
            read("adjusted-rank")
                .replace(
                    "variables = 3", "variables = 3\nbreak_fractions = [0.5]\nslope_shift = 1e-6"),
            "--measures size_adjusted_power --replications 200");
    assertThat(given(run, "scenario", "hypothesis"))
        .containsExactly("rank1 0", "rank2 0", "rank2-right 1");
    assertThat(run.err()).contains("could not be checked");
  }

  @Test
  void tiedPValuesGiveNoCriticalValue() throws IOException {
    String flags = "--measures size_adjusted_power --replications 200";
    Run run = study(read("adjusted-ties"), flags);
    assertThat(given(run, "scenario", "procedure"))
        .containsExactly("same asymptotic", "strong asymptotic");
    assertThat(run.err())
        .contains("tie at their smallest value, about 0.01", "replications of roughly");
    assertThat(
            given(
                study(read("adjusted-ties").replace("ratio = 25", "ratio = 1"), flags),
                "scenario",
                "procedure"))
        .contains("same bootstrap", "strong bootstrap");
  }

  @Test
  void theFirstRanksAreSelectedAsInTheWholeSequence() throws IOException {
    String config = read("empty-selection");
    assertThat(study(config, "").rows())
        .hasSize(4)
        .isSubsetOf(study(config.replace("rank=[0,1]", ""), "").rows());
    assertThat(study(config.replace("[0,1]", "[0,2]"), "").err())
        .contains("selection_rate is not given for trace (rank 2)");
  }

  @ParameterizedTest
  @CsvSource({
    "bias, bias is not given for any procedure: it needs an estimate",
    "size_adjusted_power, named null or by null_scenario",
    "acceptance_rate, has none of the measures"
  })
  void aMeasureThatWasAskedForIsNamed(String measure, String notice) throws IOException {
    assertThat(study(read("empty-selection"), "--measures " + measure).err()).contains(notice);
  }

  @Test
  void anEstimateWithNoTrueValueIsNamed() throws IOException {
    assertThat(
            study(
                    read("fmols-drift")
                        .replace("\"triangular\"", "\"random-walk\"")
                        .replace("coefficients = [1]", ""),
                    "--replications 10")
                .err())
        .contains("rmse is not given for y2 of 'fmols'", "the key truth");
  }
}
