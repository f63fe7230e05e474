package org.cointsim.internal.method.vecm.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.internal.report.PValueReport;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The tests of each series in a VECM's report.
 *
 * @param tests the tests, by series
 * @param drawn their bootstraps' p-values, or none
 */
record SeriesTestReport(Map<String, List<ChiSquaredTest>> tests, Map<ChiSquaredTest, Double> drawn)
    implements Supplement {
  private static final List<String> NAMES =
      List.of("lr_exclusion", "lr_weak_exogeneity", "lr_stationarity");

  @Override
  public void addTo(Document document) {
    List<String> series = List.copyOf(tests.keySet());
    Supplement.grid(
        document,
        "Tests of each series at this rank: the likelihood ratio (df) ["
            + (drawn.isEmpty() ? "" : "bootstrap ")
            + "p-value]",
        "",
        series,
        List.of("in no relation", "weakly exogenous", "stationary"),
        (i, k) ->
            tests.getOrDefault(series.get(i), List.of()).stream()
                .filter(test -> test.name().equals(NAMES.get(k)))
                .map(
                    test ->
                        Numbers.fixed(test.value(), 2)
                            + " ("
                            + test.degreesOfFreedom()
                            + ") ["
                            + PValueReport.rounded(drawn.getOrDefault(test, test.pValue()))
                            + "]")
                .findFirst()
                .orElse(""));
  }

  @Override
  public void addTo(Records records) {
    Records rows = rows();
    for (List<@Nullable Object> row : rows.rows()) {
      for (int j = 2; j < row.size(); j++) {
        records.add(
            Arrays.asList(row.get(1), null, row.get(0), rows.columns().get(j), row.get(j), null));
      }
    }
  }

  @Override
  public void addTo(Map<String, Object> tree, Function<String, Map<String, Object>> parts) {
    tree.put("series_tests", rows());
  }

  @Override
  public List<Chart> charts() {
    return List.of();
  }

  private Records rows() {
    Records rows = new Records("series,statistic,value,df,p_value");
    tests.forEach(
        (name, own) -> {
          for (ChiSquaredTest test : own) {
            rows.put(
                name,
                test.name(),
                test.value(),
                test.degreesOfFreedom(),
                drawn.getOrDefault(test, test.pValue()));
          }
        });
    return rows;
  }
}
