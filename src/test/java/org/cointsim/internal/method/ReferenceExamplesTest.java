package org.cointsim.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cointsim.ReferenceFiles.assertFigure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.cointsim.ReferenceFiles;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.estimate.Coefficients;
import org.cointsim.estimate.LongRunRegression;
import org.cointsim.internal.cli.Run;
import org.cointsim.model.EquationCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every example of a single equation in the {@link ReferenceFiles}. */
class ReferenceExamplesTest {
  private static final Map<String, String> NAMES =
      Map.ofEntries(
          Map.entry("dfgls", "df-gls"),
          Map.entry("pp", "phillips-perron"),
          Map.entry("Z-alpha", "z"),
          Map.entry("Z-tau", "tau"),
          Map.entry("Za", "z"),
          Map.entry("Zt", "tau"),
          Map.entry("A", "level"),
          Map.entry("B", "trend"),
          Map.entry("C", "both"));
  private static final Map<String, String> SHIFTS =
      Map.of("C", "level", "C/T", "level-trend", "C/S", "regime", "C/S/T", "regime-trend");

  @TempDir Path folder;

  private static String ours(String name) {
    return NAMES.getOrDefault(name, name.toLowerCase(Locale.ROOT));
  }

  /** The series of words such as "denmark LRM on LRY IBO". */
  private static Series data(String words) {
    String[] parts = words.replace(" on ", " ").split(" ", 2);
    return Series.read(Path.of("examples", parts[0] + ".csv"), parts[1].split("[ -]", -1));
  }

  private static String file(String words) {
    return "examples/%s.csv --columns %s%s"
        .formatted(
            words.substring(0, words.indexOf(' ')),
            String.join(",", data(words).names()),
            words.endsWith("p-s-pstar") ? " --vectors 1,-1,-1" : "");
  }

  /** The earnings equation is estimated from 1972Q1 on, after its lags. */
  private static String ardl(Map<String, String> row) {
    List<Integer> orders = Stream.of(row.get("orders").split(" ")).map(Integer::valueOf).toList();
    int first = 4 * 1972 - orders.stream().max(Integer::compare).orElseThrow();
    return (row.get("data").equals("denmark")
            ? "examples/denmark.csv"
            : "%s --dummies D7475,D7579 --start %dQ%d"
                .formatted(ReferenceFiles.path("pss2001_earnings_data"), first / 4, first % 4 + 1))
        + " --format csv --orders "
        + row.get("orders").replace(' ', ',');
  }

  private static Map<String, String> only(Run run, String column, String name) {
    return run.rows().stream()
        .filter(row -> row.get(column).equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  private void assertTest(Map<String, String> row, String data, String line, String statistic) {
    Map<String, String> found =
        only(
            Run.of(folder, "test " + line + " --format csv " + file(data)), "statistic", statistic);
    assertFigure(number(found, "value"), row, "value");
    String before = row.getOrDefault("last_row_before_break", "");
    if (!before.isEmpty()) {
      assertThat(found.get("break")).isEqualTo(data(data).label(Integer.parseInt(before)));
    }
  }

  /** Where urca and arch differ, the definition is arch's; and urca does not trim. */
  @Test
  void singleSeries() throws IOException {
    assertThat(ReferenceFiles.rows("single_series_examples"))
        .filteredOn(row -> !row.get("peer").equals("urca") || row.get("test").matches("dfgls|kpss"))
        .hasSize(39)
        .allSatisfy(
            row -> {
              String[] spec = row.get("spec").split(" ", -1);
              assertTest(
                  row,
                  row.get("series"),
                  "%s --%s %s --%s %s"
                      .formatted(
                          ours(row.get("test")),
                          spec[0].length() == 1 ? "model" : "case",
                          ours(spec[0]),
                          spec[1],
                          spec[2]),
                  ours(row.get("statistic")));
            });
  }

  @Test
  void gregoryHansen() throws IOException {
    for (Map<String, String> row : ReferenceFiles.rows("gregory_hansen_examples")) {
      assertTest(
          row,
          row.get("data"),
          "gregory-hansen --diff-lags 2 --bandwidth 4 --model " + SHIFTS.get(row.get("model")),
          ours(row.get("statistic")));
    }
  }

  @Test
  void shin() throws IOException {
    for (Map<String, String> row : ReferenceFiles.rows("shin_examples")) {
      assertTest(
          row,
          row.get("data"),
          "shin --bandwidth 4 --case %s --leads-lags %s"
              .formatted(row.get("case"), row.get("leads_lags").replaceFirst("^$", "none")),
          "eta");
    }
  }

  @Test
  void theBoundsTests() throws IOException {
    for (Map<String, String> row : ReferenceFiles.rows("ardl_examples")) {
      Run run = Run.of(folder, "test ardl-bounds " + ardl(row) + " --case " + row.get("case"));
      assertThat(run.err()).contains("T = " + row.get("T"));
      for (String name : List.of("f", "t", "f_regressors")) {
        assertFigure(number(only(run, "statistic", name), "value"), row, name);
      }
    }
  }

  @Test
  void theLongRunOfArdl() throws IOException {
    for (Map<String, String> row : ReferenceFiles.rows("ardl_long_run_examples")) {
      Map<String, String> found =
          only(Run.of(folder, "fit ardl --case rconst " + ardl(row)), "row", row.get("term"));
      assertFigure(number(found, "value"), row, "estimate");
      assertFigure(number(found, "se"), row, "se");
    }
  }

  @Test
  void fullyModifiedAndCanonicalInArch() throws IOException {
    assertThat(ReferenceFiles.rows("fmols_ccr_examples"))
        .filteredOn(row -> row.get("peer").equals("arch"))
        .hasSize(28)
        .allSatisfy(
            row ->
                assertEstimate(
                    row, fit(row, data(row.get("data")), 4), row.get("term").contains("0"), 1));
  }

  /** EViews corrects the long-run variance for the degrees of freedom. */
  @Test
  void andInEviews() throws IOException {
    Series data = Series.read(ReferenceFiles.path("fmols_ccr_eviews_data"));
    double n = data.length() - 1;
    for (Map<String, String> row : ReferenceFiles.rows("fmols_ccr_eviews")) {
      LongRunRegression.Fit fit = fit(row, data, 6);
      assertEstimate(
          row,
          fit,
          row.get("case").equals("trend") && row.get("term").equals("const"),
          Math.sqrt(n / (n - fit.coefficients().rowNames().size())));
    }
  }

  private static LongRunRegression.Fit fit(Map<String, String> row, Series data, int bandwidth) {
    return (row.get("method").equals("ccr")
            ? LongRunRegression.canonical()
            : LongRunRegression.fullyModifiedOls())
        .with(EquationCase.valueOf(row.get("case").toUpperCase(Locale.ROOT)))
        .withBandwidth(bandwidth)
        .fit(data);
  }

  /** A trend that starts from 0 has the sum of our constant and our slope as its constant. */
  private static void assertEstimate(
      Map<String, String> row, LongRunRegression.Fit fit, boolean fromZero, double scale) {
    Coefficients found = fit.coefficients();
    double[] values = Samples.column(found.values(), 0);
    int place = found.rowNames().indexOf(row.get("term"));
    double estimate = fromZero ? values[0] + values[1] : values[place];
    double error =
        fromZero
            ? Math.abs(estimate) / Math.sqrt(fit.wald("const + trend = 0").value())
            : found.standardErrors()[place][0];
    assertFigure(estimate, row, "estimate");
    assertFigure(error * scale, row, "se");
  }
}
