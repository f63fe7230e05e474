package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cointsim.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected figures are from an independent NumPy implementation of the two papers. */
class CommonFeaturesCommandsTest {
  private static final String US = " examples/us-macro.csv ";

  @TempDir Path folder;

  private static List<NamedCsvRecord> rows(String csv) {
    return CsvReader.builder().ofNamedCsvRecord(csv).stream().toList();
  }

  private static double number(NamedCsvRecord row, String column) {
    return Double.parseDouble(row.getField(column));
  }

  /** The values of one parameter of a {@code fit}. */
  private double[] fitted(String line, String parameter) {
    return rows(Run.of(folder, line + " --format csv").output()).stream()
        .filter(row -> row.getField("parameter").equals(parameter))
        .mapToDouble(row -> number(row, "value"))
        .toArray();
  }

  @Test
  void theWeightsAndTheirTest() {
    assertThat(fitted("fit factors" + US + "--rank 2", "weights"))
        .containsExactly(new double[] {1, 0.143472 / 2.197698, -1.303615 / 2.197698}, within(1e-6));
    assertThat(fitted("fit factors" + US + "--rank 1 --weights-span 1,0,0;0,0,1", "lr_weights"))
        .containsExactly(new double[] {2.9332, 2, Math.exp(-2.9332 / 2)}, within(5e-5));
  }

  @ParameterizedTest
  @CsvSource({"two-stage, -0.58587879", "iterated, -0.58600629", "one-stage, -0.58600629"})
  void eachEstimatorOfCycles(String method, double logDet) {
    assertThat(
            fitted(
                "fit cycles" + US + "--lags 3 --rank 1 --cycles 2 --method " + method,
                "log_det_omega"))
        .containsExactly(new double[] {logDet}, within(1e-8));
  }

  @Test
  void theTestsOfCycles() {
    List<NamedCsvRecord> rows =
        rows(Run.of(folder, "test common-cycles" + US + "--lags 3 --rank 1 --format csv").output());
    assertThat(
            rows.stream()
                .map(
                    row ->
                        row.getField("statistic")
                            + " "
                            + row.getField("hypothesis")
                            + " "
                            + row.getField("df")))
        .startsWith("lr 1 12", "lr 2 5")
        .contains("lr_extra 1 ", "lr_extra 2 5", "lr_extra_chi2 1 7");
    assertThat(rows.stream().limit(2).mapToDouble(row -> number(row, "value")).toArray())
        .containsExactly(new double[] {15.462406, 4.578199}, within(1e-6));
  }

  @Test
  void theComponentsHaveTheDatesAndAddUpToTheData() throws IOException {
    Path file = folder.resolve("parts.csv");
    String line = "fit factors" + US + "--rank 2 --leads-lags 4 --components";
    assertThat(Run.of(folder, line, file).output()).contains("4 leads and 4 lags");
    List<NamedCsvRecord> rows = rows(Files.readString(file));
    assertThat(rows).hasSize(Samples.US.length());
    assertThat(rows.get(0).getField("date")).isEqualTo("1959Q1");
    assertThat(rows.stream().filter(row -> row.getField("trend_gdp").isEmpty())).hasSize(2);
    assertThat(rows.stream().filter(row -> row.getField("orthogonal_factor1").isEmpty()))
        .hasSize(9);
    for (String pair :
        List.of(
            "permanent transitory", "trend cycle", "orthogonal_permanent orthogonal_transitory")) {
      assertThat(
              Stream.of(pair.split(" "))
                  .mapToDouble(part -> number(rows.get(50), part + "_gdp"))
                  .sum())
          .isCloseTo(Samples.US.column("gdp")[50], within(1e-9));
    }
    Run.of(folder, line, file).assertRefused("--force");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fit factors --rank 2 | Gonzalo-Granger: gdp and its permanent part | \"weights\"",
        "fit factors --rank 2 --weights-span 1,0,0 | by the mean of the transitory part | \"lr_weights\"",
        "fit factors --columns gdp | Beveridge-Nelson: cycle of gdp | \"long_run_impact\"",
        "fit cycles --rank 1 --cycles 1 | Beveridge-Nelson: cycle of gdp | \"cofeature\"",
        "fit cycles --rank 0 --cycles 0 | Test of 0 cycles against 3 | \"xi\"",
        "test common-cycles --rank 1 | Test of 2 cycles against 3 | \"selected_cycles\""
      })
  void everyFormatAndThePage(String command, String chart, String key) throws IOException {
    Path page = folder.resolve("page.html");
    assertThat(Run.of(folder, command + US + "--format json --report", page).output())
        .contains(key, "\"observations\"");
    assertThat(Files.readString(page)).contains("<svg", chart).doesNotContain("NaN");
    for (String format : List.of("text", "csv", "markdown", "latex")) {
      assertThat(Run.of(folder, command + US + "--format", format).output())
          .isNotBlank()
          .doesNotContain("NaN", "Infinity");
    }
  }

  @Test
  void theTestHasNoTable() {
    Run.of(folder, "table common-cycles").assertRefused("has no table", "test common-cycles");
  }

  @Test
  void groupsOfOneSeriesAreTheWholeSystem() {
    String groups = "fit factors" + US + "--rank 2 --groups c=consumption;i=investment;y=gdp";
    assertThat(fitted(groups, "series_weights"))
        .containsExactly(fitted("fit factors" + US + "--rank 2", "weights"), within(1e-10));
    assertThat(fitted(groups, "trace")[0]).isCloseTo(28.868231, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fit factors | needs --rank",
        "fit factors --rank 3 | from 0 to 2",
        "fit factors --rank 1 --weights-span 1,0,0 | from 2 to 2",
        "fit factors --rank 2 --weights-span 1,0 | needs 3",
        "fit factors --rank 2 --leads-lags 99 | from 0 to 49",
        "fit factors --rank 1 --vectors 1,0,-1;0,1,-1 | the rank is 1",
        "fit factors --vectors 1,0,-1 --weights-span 1,0,-1;0,1,0 | Proposition 3",
        "fit factors --groups a=gdp;b=gpd | gpd",
        "fit cycles --rank 1 | needs --cycles",
        "fit cycles --rank 2 --cycles 1 | from 2, the rank, to 2",
        "fit cycles --rank 1 --cycles 2 --lags 1 | always the cointegrating rank",
        "fit cycles --rank 1 --cycles 2 --max-iterations 1 | did not converge",
        "fit cycles --rank 1 --cycles 2 --method merged | as many cycles as the rank",
        "fit cycles --rank 1 --cycles 2 --beta-pattern a,b,c | does not identify",
        "test common-cycles --rank 1 --lags 1 | nothing to test",
        "test common-cycles --rank 1 --extra 3 | from 1 to 2",
        "test common-cycles --rank -1 | from 0 to 2"
      })
  void whatIsImpossibleIsRefusedWithWhatIsNot(String command, String message) {
    Run.of(folder, command + US).assertRefused(message);
  }
}
