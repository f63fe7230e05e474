package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RootBoundsCommandTest {
  private static final String MACRO = "test root-bounds examples/us-macro.csv";
  private static final String NULL = " --dgp configs/root-bounds-null.toml";

  @TempDir Path folder;

  @Test
  void theCsvHasTheUnitFreeBoundsUnderTheirPlainNames() {
    List<Map<String, String>> rows = csv(MACRO);

    assertThat(value(rows, "root")).isCloseTo(0.584164, within(1e-6));
    assertThat(value(rows, "root_upper"))
        .isCloseTo(0.584164 * (1 + 1.645 / Math.sqrt(24)), within(1e-6));
    assertThat(value(rows, "root_upper_inverted"))
        .isCloseTo(0.584164 / (1 - 1.645 / Math.sqrt(24)), within(1e-6));
    assertThat(value(rows, "ratio_lower")).isCloseTo(0.08735, within(1e-5));
    assertThat(value(rows, "ratio_upper_times_n")).isCloseTo(3 * 0.18690, within(3e-5));
    assertThat(row(rows, "ratio"))
        .containsEntry("decision", "accept")
        .containsEntry("hypothesis", "0")
        .containsEntry("p_value", "");
  }

  @Test
  void oneSeriesHasNoRatio() {
    assertThat(csv(MACRO + " --columns gdp"))
        .isNotEmpty()
        .noneMatch(row -> row.getOrDefault("statistic", "").contains("ratio"));
    assertThat(
            Run.of(folder, MACRO + " --columns gdp --report", folder.resolve("page.html")).output())
        .contains("favour the null of a unit root");
  }

  @Test
  void fewOrdinatesGetANoticeAndNoInvertedBound() {
    Run run = Run.of(folder, MACRO + " --ordinates 2 --format json");

    assertThat(run.output()).contains("\"ordinates\": 2").doesNotContain("root_upper_inverted");
    assertThat(run.err()).contains("biased towards zero", "not positive");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--ordinates 101|from 2 to 100",
        "--ordinates 1|from 2 to 100",
        "--ordinates 0|1 or more",
        "--ordinates 0.6|T^0.6",
        "--ordinates T^1|between 0 and 1",
        "--z -1|standard normal",
        "--roots 4|from 1 to 3",
        "--case trend|const, none",
        "--end 1959Q4|too few",
        "--replications 5000|add --dgp",
        "--columns gdp,investment" + NULL + "|has 3 series",
        "--replications 50" + NULL + "|1000 or more",
        "--dgp configs/root-bounds-table-3.toml|21 processes"
      })
  void badInputIsRefused(String options, String phrase) {
    Run.of(folder, MACRO + " " + options).assertRefused(phrase);
  }

  @Test
  void aStudySeesTheStatisticsThatTestSees() throws IOException {
    Path config =
        Files.writeString(
            folder.resolve("one.toml"),
            """
            replications = 1
            measures = ["mean"]
            dgp = { kind = "random-walk", variables = 3, sample_size = 90, drift = 0.1 }
            test = [{ name = "root-bounds", case = "none", ordinates = "T^0.7", roots = 2 }]
            """);
    Path sample =
        Files.writeString(
            folder.resolve("sample.csv"), Run.of(folder, "generate", config).output());
    List<Map<String, String>> studied = csv("study", config);

    assertThat(csv("test root-bounds --case none --ordinates 23 --roots 2", sample))
        .hasSize(14)
        .allSatisfy(
            row ->
                assertThat(number(row, "value"))
                    .isCloseTo(value(studied, row.getOrDefault("statistic", "")), within(1e-12)));
  }

  @Test
  void simulatedCriticalValuesAreExactWhereTheyAreKnown() throws IOException {
    // For one Gaussian random walk, 2k times the estimate of Σ is χ²(2k) in every sample size.
    Path config =
        Files.writeString(
            folder.resolve("walk.toml"),
            "[dgp]\nkind = 'random-walk'\nvariables = 1\ncovariance = 2");
    Path page = folder.resolve("page.html");
    Map<String, String> row =
        row(csv(MACRO + " --columns gdp --dgp", config, "--report", page), "sigma_root");
    ChiSquaredDistribution exact = ChiSquaredDistribution.of(48);
    double p = exact.cumulativeProbability(24 * number(row, "value"));

    assertThat(p).isBetween(0.05, 0.95);
    assertThat(number(row, "p_value")).isCloseTo(p, within(4 * Math.sqrt(p * (1 - p) / 10_000)));
    assertThat(exact.cumulativeProbability(24 * number(row, "cv5")))
        .isCloseTo(0.05, within(4 * Math.sqrt(0.05 * 0.95 / 10_000)));
    assertThat(Files.readString(page))
        .contains("covariance = 2", "root_upper under the stated process");
  }

  @Test
  void theUnitFreeBoundsHaveAllThePowerThatThePaperReports() {
    assertThat(csv("study configs/root-bounds-table-2.toml --replications 200 --levels 0.05"))
        .filteredOn(row -> !row.getOrDefault("statistic", "").startsWith("sigma"))
        .filteredOn(row -> !row.getOrDefault("scenario", "").endsWith("persistent"))
        .hasSize(36)
        .allSatisfy(row -> assertThat(number(row, "value")).isGreaterThan(0.98));
  }

  @Test
  void theFiguresHaveThreeNullsAndThreeAlternatives() throws IOException {
    Path charts = folder.resolve("charts");
    Run.of(folder, "study configs/root-bounds-figures.toml --replications 100 --charts", charts)
        .output();

    try (Stream<Path> files = Files.list(charts)) {
      assertThat(files.filter(file -> file.toString().contains("distribution-function")))
          .hasSize(2)
          .allSatisfy(
              file ->
                  assertThat(file)
                      .content(StandardCharsets.UTF_8)
                      .contains(">5(a) null<", ">5(c) cointegrated<"));
    }
  }

  private List<Map<String, String>> csv(String line, Object... more) {
    Object[] words = Stream.concat(Stream.of(more), Stream.of("--format", "csv")).toArray();
    return Run.of(folder, line, words).rows();
  }

  private static Map<String, String> row(List<Map<String, String>> rows, String statistic) {
    return rows.stream()
        .filter(row -> statistic.equals(row.get("statistic")))
        .findFirst()
        .orElseThrow();
  }

  private static double value(List<Map<String, String>> rows, String statistic) {
    return number(row(rows, statistic), "value");
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(Objects.requireNonNull(row.get(column)));
  }
}
