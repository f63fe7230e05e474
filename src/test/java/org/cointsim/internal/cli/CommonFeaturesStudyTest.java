package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class CommonFeaturesStudyTest {
  private static final String PROCESS =
      """
      [dgp]
      kind = "common-cycles"
      sample_size = 400
      beta = [2, -2, 0]
      xi = [0.5, -0.2, 0.3]
      eta = [1, 0.2, 0.2, -0.25]
      """;

  @TempDir Path folder;

  private Run run(String command, String config) throws IOException {
    return Run.of(folder, command, Files.writeString(folder.resolve("s.toml"), config));
  }

  private static List<NamedCsvRecord> rows(Run run, String measure) {
    return CsvReader.builder().ofNamedCsvRecord(run.output()).stream()
        .filter(row -> row.getField("measure").equals(measure))
        .toList();
  }

  private static double value(NamedCsvRecord row) {
    return Double.parseDouble(row.getField("value"));
  }

  /** The counts show that every estimate has a true value. */
  @ParameterizedTest
  @CsvSource({"factors, 8, 68", "price-discovery, 0, 3", "common-cycles, 9, 157"})
  void testsHaveTheirSizeAndIntervalsCoverInLargeSamples(String name, int tests, int intervals) {
    int replications = 400;
    Run run =
        Run.of(
            folder,
            "study configs/" + name + "-large-sample.toml --format csv --replications",
            replications);
    double error = Math.sqrt(0.05 * 0.95 / replications);
    assertThat(rows(run, "rejection_rate"))
        .hasSize(tests)
        .filteredOn(row -> !row.getField("statistic").equals("lr_extra_chi2"))
        .allSatisfy(row -> assertThat(value(row)).isCloseTo(0.05, within(4 * error)));
    assertThat(rows(run, "coverage"))
        .hasSize(intervals)
        .allMatch(row -> row.getField("failed").equals("0"))
        // An entry that a restriction fixes is always right.
        .filteredOn(row -> value(row) < 1 || !row.getField("procedure").matches("(given|spans).*"))
        .allSatisfy(row -> assertThat(value(row)).isCloseTo(0.95, within(4 * error)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"factors-small-sample", "common-cycles-size-power", "common-cycles-estimators"})
  void theSmallSampleConfigsRun(String name) {
    assertThat(
            CsvReader.builder()
                .ofNamedCsvRecord(
                    Run.of(folder, "study configs/" + name + ".toml --format csv --replications 10")
                        .output())
                .stream())
        .isNotEmpty()
        .allMatch(row -> row.getField("failed").equals("0"));
  }

  /** The truth follows the order of the columns, the lags, a pattern and a normalisation. */
  @Test
  void estimatesCentreOnTheirTruthInEveryLayout() throws IOException {
    Run run =
        run(
            "study --format csv --replications 40",
            PROCESS.replace("400", "5000")
                + """
                [[fit]]
                name = "cycles"
                rank = 1
                cycles = 1
                columns = "y2,y3,y1"
                lags = 3
                [[fit]]
                name = "cycles"
                rank = 1
                cycles = 1
                beta_pattern = "a,3,0"
                lags = "bic"
                max_lags = 2
                [[fit]]
                name = "factors"
                rank = 1
                columns = "y2,y1,y3"
                case = "rconst"
                """);
    assertThat(rows(run, "bias"))
        .hasSize(43 + 12 + 7)
        .allSatisfy(
            row ->
                assertThat(value(row))
                    .isCloseTo(0, within(4 * Double.parseDouble(row.getField("se")))));
  }

  @Test
  void theNumberOfCyclesIsSelectedWithoutCointegration() throws IOException {
    Run run =
        run(
            "study --format csv --replications 200",
            """
            [dgp]
            kind = "common-cycles"
            sample_size = 500
            xi = [0.5, -0.2, 0.3]
            eta = [1, 0.2, 0.2]
            [[test]]
            name = "common-cycles"
            rank = 0
            statistics = ["lr"]
            """);
    assertThat(rows(run, "selection_rate").stream().mapToDouble(row -> value(row)).toArray())
        .containsExactly(new double[] {0, 0.95, 0.05, 0}, within(4 * Math.sqrt(0.05 * 0.95 / 200)));
  }

  @Test
  void theProcessIsTheVecmThatItDescribes() throws IOException {
    assertThat(run("generate", PROCESS + "relation_constant = 1").output())
        .isEqualTo(
            run(
                    "generate",
                    """
                    [dgp]
                    kind = "vecm"
                    sample_size = 400
                    beta = [2, -2, 0]
                    alpha = [-0.125, 0.05, -0.075]
                    gamma = [[0.5, 0.1, 0.1], [-0.2, -0.04000000000000001, -0.04000000000000001], [0.3, 0.06, 0.06]]
                    relation_constant = 1
                    """)
                .output());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.2, -0.25] | -0.25] | eta is 3 x 1 but must be 4 x 1",
        "[2, -2, 0] | [2, -2] | beta has 2 rows and xi has 3",
        "[2, -2, 0] | [[1, 0], [0, 1], [1, 1]] | needs from 2 to 3",
        "[1, 0.2 | [9, 0.2 | explosive"
      })
  void aMisshapenProcessIsRefused(String good, String bad, String message) throws IOException {
    run("generate", PROCESS.replace(good, bad)).assertRefused(message, "line");
  }
}
