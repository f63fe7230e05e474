package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EquationCommandsTest {
  private static final String COLUMNS =
      "test,statistic,hypothesis,value,p_value,cv10,cv5,cv1,df,method,bound";

  @TempDir Path folder;

  /** The rows of a command's CSV, by column. */
  private List<Map<String, String>> rows(String line, Object... more) {
    String text = Run.of(folder, line + " --format csv", more).output();
    return CsvReader.builder().ofNamedCsvRecord(text).stream()
        .map(NamedCsvRecord::getFieldsAsMap)
        .toList();
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  private static Map<String, String> only(List<Map<String, String>> rows, String... values) {
    List<Map<String, String>> found =
        rows.stream().filter(row -> row.values().containsAll(List.of(values))).toList();
    assertThat(found).as("%s", List.of(values)).hasSize(1);
    return found.get(0);
  }

  private static void assertExceeds(Map<String, String> larger, Map<String, String> smaller) {
    assertThat(number(larger, "value") - Math.abs(number(smaller, "value")))
        .as("%s", smaller)
        .isGreaterThan(4 * Math.hypot(number(larger, "se"), number(smaller, "se")));
  }

  private static void assertNear(Map<String, String> row, double expected, double rounding) {
    assertThat(number(row, "value"))
        .as("%s", row)
        .isCloseTo(expected, within(4 * number(row, "se") + rounding));
  }

  /**
   * Five walks, a series that is cointegrated with the first, a copy of the second, a multiple of
   * the third, and a constant.
   */
  private Path panel() throws IOException {
    Series walks = Samples.walks(6, 300, 2);
    StringBuilder text = new StringBuilder("y1,y2,y3,y4,y5,near,copy,multiple,flat\n");
    double[][] y = walks.names().stream().map(walks::column).toArray(double[][]::new);
    for (int t = 1; t < walks.length(); t++) {
      text.append(
          DoubleStream.of(
                  y[0][t],
                  y[1][t],
                  y[2][t],
                  y[3][t],
                  y[4][t],
                  y[0][t] + y[5][t] - y[5][t - 1],
                  y[1][t],
                  7 - 2 * y[2][t],
                  1)
              .mapToObj(Double::toString)
              .collect(Collectors.joining(",", "", "\n")));
    }
    return Files.writeString(folder.resolve("panel.csv"), text);
  }

  @Test
  void aScreenIsSortedAdjustedAndMarksWhatItCannotTest() throws IOException {
    List<Map<String, String>> all =
        rows("test engle-granger --pairs --method asymptotic --threads 3", panel());
    assertThat(all)
        .hasSize(36)
        .isEqualTo(rows("test engle-granger --pairs --method asymptotic --threads 1", panel()));
    assertThat(all.get(0))
        .containsEntry("dependent", "y1")
        .containsEntry("regressor", "near")
        .containsEntry("bound", "below");
    assertThat(only(all, "y2", "copy"))
        .containsEntry("status", "identical")
        .containsEntry("p_value", "");
    assertThat(only(all, "y3", "multiple"))
        .containsEntry("status", "collinear")
        .containsEntry("value", "");
    assertThat(only(all, "y4", "flat").get("status")).contains("constant");

    List<Map<String, String>> tested = all.subList(0, 26);
    assertThat(tested).allMatch(row -> row.get("status").equals("ok"));
    double[] p = tested.stream().mapToDouble(row -> number(row, "p_value")).toArray();
    assertThat(p).isSorted();
    for (int i = 0; i < p.length; i++) {
      assertThat(number(tested.get(i), "q_value"))
          .isCloseTo(
              IntStream.range(i, p.length)
                  .mapToDouble(j -> p[j] * p.length / (j + 1))
                  .min()
                  .orElseThrow(),
              within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--method asymptotic",
        "--case none --lags 1 --method asymptotic",
        "--case trend --lags bic --seasons 4 --method asymptotic",
        "--method finite --replications 1000",
        "--lags 3 --method finite --replications 1000"
      })
  void aPairHasTheResultOfItsOwnTest(String options) throws IOException {
    Map<String, String> screened =
        only(rows("test engle-granger --pairs " + options, panel()), "y2", "y5");
    Map<String, String> alone =
        only(rows("test engle-granger --columns y2,y5 " + options, panel()), "tau");
    for (String column : List.of("value", "p_value", "cv5")) {
      assertThat(number(screened, column)).isCloseTo(number(alone, column), within(1e-9));
    }
  }

  @Test
  void adfTestsEachSeriesOrVector() {
    assertThat(rows("test adf examples/us-macro.csv"))
        .extracting(row -> row.get("series") + " " + row.get("statistic"))
        .containsExactly(
            "consumption tau",
            "consumption z",
            "investment tau",
            "investment z",
            "gdp tau",
            "gdp z");
    assertThat(
            number(
                only(
                    rows("test adf examples/ppp.csv --vectors 1,-1,-1;0,0.5,1 --diff-lags 12"),
                    "p - s - pstar",
                    "tau"),
                "value"))
        .isCloseTo(-2.039396, within(1e-6));
  }

  @Test
  void theBoundsTestHasBothPValuesAndWiderBoundsInASmallSample() {
    String command = "test ardl-bounds examples/denmark.csv --case rtrend --lags 3";
    assertThat(Run.of(folder, command + " --format csv").output())
        .startsWith(COLUMNS + ",p_value_lower");
    Map<String, String> limit = only(rows(command), "f");
    assertThat(limit)
        .containsEntry("decision5", "reject")
        .containsEntry("decision1", "inconclusive");
    assertThat(0.01).isStrictlyBetween(number(limit, "p_value_lower"), number(limit, "p_value"));

    Map<String, String> finite = only(rows(command + " --method finite --replications 5000"), "f");
    Map<String, String> table =
        only(
            rows(
                "table ardl-bounds --case rtrend --exogenous 3 --sample-size 52 --lags 3 --replications 5000"),
            "f_upper",
            "0.05");
    assertThat(finite.get("cv5")).isEqualTo(table.get("value"));
    assertThat(number(finite, "cv5")).isGreaterThan(number(limit, "cv5") + 4 * number(table, "se"));
  }

  /** Expected: statsmodels 0.13.5. */
  @Test
  void aPlainRegressionTakesLagsDifferencesAndATrend() {
    List<Map<String, String>> fit =
        rows(
            "fit ols examples/us-macro.csv --dependent d(consumption) --regressors d(gdp(-1)),consumption(-2) --case trend");
    assertThat(only(fit, "observations")).containsEntry("value", "201");
    assertThat(number(only(fit, "coefficients", "const"), "value"))
        .isCloseTo(16.7113101, within(1e-6));
    assertThat(number(only(fit, "coefficients", "d(gdp(-1))"), "se"))
        .isCloseTo(0.05393708, within(1e-8));
    assertThat(number(only(fit, "consumption(-2) = 0", "p_value"), "value"))
        .isCloseTo(0.12490975, within(1e-8));
  }

  @Test
  void aFitsJsonHasItsCoefficientsByName() {
    Run run =
        Run.of(
            folder,
            "fit long-run examples/us-macro.csv --columns consumption,gdp --method ols --bandwidth 4 --restrictions gdp=1 --format json");
    assertThat(run.output())
        .containsPattern("\"coefficients\": \\{\\s+\"const\": -107.5707\\d+,\\s+\"gdp\": 1.07475")
        .contains("\"log_likelihood\": -362.4211", "\"statistic\": \"wald\"");
    assertThat(run.err()).contains("are not valid", "--bandwidth has no effect");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      test horvath-watson examples/ppp.csv                             | --vectors
      test horvath-watson examples/ppp.csv --vectors 1,-1              | 2 entries, but needs 3: one for each of p, s, pstar
      test horvath-watson examples/ppp.csv --vectors 1,-1,0;-2,2,0     | linearly dependent
      test adf examples/ppp.csv --vectors 0,0,0                        | only zeros
      test adf examples/ppp.csv --lags 150                             | too few observations
      test kpss examples/ppp.csv --method bootstrap           | no bootstrap
      test engle-granger examples/ppp.csv --columns p                  | two series or more
      test engle-granger examples/ppp.csv --columns p --pairs          | from 2 to
      test engle-granger examples/ppp.csv --pairs --lags 150           | too few observations
      test engle-granger examples/ppp.csv --case 2                     | const_drift
      test phillips-ouliaris examples/ppp.csv --bandwidth 3 --lags 4   | only one
      test phillips-ouliaris examples/ppp.csv --bandwidth 300          | smaller
      test ardl-bounds examples/ppp.csv --case quadratic               | rtrend
      fit long-run examples/ppp.csv --leads-lags -1                    | from 0 to
      fit long-run examples/ppp.csv --leads-lags 120                   | too few observations
      fit long-run examples/ppp.csv --method dgls --error-order 0      | autoregression
      fit long-run examples/ppp.csv --restrictions q=1                 | const, s, pstar
      fit ols examples/ppp.csv --regressors p                          | collinear
      fit ols examples/ppp.csv --regressors q(-1)                      | 'q'
      simulate engle-granger --trends 5 --sample-size 4                | needs a sample size
      table adf --trends 2                                             | a test of cointegration
      """)
  void badInputIsRefused(String line, String phrase) {
    Run.of(folder, line).assertRefused(phrase);
  }

  @ParameterizedTest
  @ValueSource(strings = {"single-equation-size", "single-equation-size-drift"})
  @Tag("slow")
  void everyTestHasItsSizeInEveryCase(String config) {
    int replications = 1500;
    assertThat(
            rows("study configs/" + config + ".toml --levels 0.1 --replications " + replications))
        .hasSizeGreaterThan(15)
        .allSatisfy(
            row -> {
              assertThat(row).containsEntry("failed", "0");
              assertThat(number(row, "value"))
                  .as("%s", row)
                  .isCloseTo(0.1, within(4 * Math.sqrt(0.1 * 0.9 / replications)));
            });
  }

  /**
   * Expected: a NumPy simulation, rounded; 1/3 is the slope's limit, and −2.88 Dickey and Fuller's
   * 5% point.
   */
  @Test
  void theTaleOfTwoEconometricians() {
    List<Map<String, String>> tale =
        rows("study configs/two-econometricians.toml --replications 2000");
    assertNear(only(tale, "t[P = 0]", "rejection_rate"), 0.81, 0.005);
    assertNear(only(tale, "t[trend = 0]", "rejection_rate"), 0.90, 0.005);
    assertNear(only(tale, "d(Y)", "mean"), 0.333, 0.0005);
    assertNear(only(tale, "Y", "quantile", "0.5"), 0.948, 0.0005);
    assertNear(only(tale, "t[C(-1) = 0]", "quantile", "0.05"), -2.88, 0.005);
    assertNear(only(tale, "t[Y(-1) = 0]", "rejection_rate"), 0.05, 0);
  }

  @Test
  @Tag("slow")
  void olsIsTheMostBiasedAndKnowingTheVectorAddsPower() {
    List<Map<String, String>> estimators =
        rows("study configs/long-run-estimators.toml --replications 300");
    Map<String, String> ols = only(estimators, "400", "ols", "bias");
    for (String efficient : List.of("ecm", "dols", "dgls", "johansen")) {
      assertExceeds(ols, only(estimators, "400", efficient, "bias"));
      assertExceeds(
          only(estimators, "400", efficient, "coverage"),
          only(estimators, "400", "ols", "coverage"));
    }
    assertNear(only(estimators, "400", "ecm", "coverage"), 0.95, 0);
    List<Map<String, String>> power =
        rows("study configs/horvath-watson-power.toml --replications 400");
    Map<String, String> known = only(power, "0.8", "0.1", "horvath-watson", "rejection_rate");
    Map<String, String> estimated = only(power, "0.8", "0.1", "engle-granger", "rejection_rate");
    assertExceeds(known, estimated);
  }

  /** Expected: Phillips and Ouliaris (1990), from 10,000 walks of 500 steps. */
  @Test
  void hamiltonsTablesAreRegenerated() {
    List<Map<String, String>> cells =
        rows("simulate configs/hamilton-b8-b9.toml --replications 20000");
    assertThat(cells).hasSize(3 * 5 * 2 * 7);
    assertNear(only(cells, "const", "2", "z", "0.05"), -20.4935, 0);
  }
}
