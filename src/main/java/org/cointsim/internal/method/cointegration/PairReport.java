package org.cointsim.internal.method.cointegration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.internal.Numbers;
import org.cointsim.internal.analysis.equation.EquationTestReport;
import org.cointsim.internal.method.unitroot.UnitRootStatistics;
import org.cointsim.internal.regression.EquationSample;
import org.cointsim.internal.report.PValueReport;
import org.cointsim.internal.report.SampleHeader;
import org.cointsim.internal.report.Sources;
import org.cointsim.internal.report.TestRows;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.report.format.Report;
import org.cointsim.table.PValue;
import org.cointsim.table.internal.Distribution;
import org.jspecify.annotations.Nullable;

/**
 * A screen of pairs: the tested ones by rising p-value, and then the marked ones.
 *
 * @param screen the screen
 * @param rates the false-discovery rates at which discoveries are counted
 */
public record PairReport(PairScreen screen, List<Double> rates) implements Report {
  private static final EngleGranger TEST = new EngleGranger();
  private static final int MOST_POINTS = 400;

  @Override
  public Document document() {
    Document document = new Document();
    document.title(TEST.title() + ", for every pair");
    document.paragraph(header());
    document.grid(
        "Discoveries, by Benjamini and Hochberg's rule",
        List.of("false-discovery rate", "pairs"),
        rates.stream()
            .map(rate -> List.of(Numbers.percent(rate), Numbers.grouped(screen.discoveries(rate))))
            .toList());
    if (!screen.marked().isEmpty()) {
      document.grid(
          "Pairs that have no p-value",
          List.of("dependent", "regressor", "reason"),
          screen.marked().stream().map(pair -> List.of(pair.y(), pair.x(), pair.fault())).toList());
    }
    if (!screen.tested().isEmpty()) {
      document.grid(
          "Pairs, by rising p-value",
          List.of(
              "dependent", "regressor", "slope", "lags", "diff-lags", "tau", "p-value", "q-value"),
          screen.tested().stream().map(PairReport::cells).toList());
      document.paragraph(
          Sources.paragraph(
              EquationTestReport.describe(screen.inference().method()),
              screen.inference(),
              screen.tables()));
    }
    return document;
  }

  @Override
  public Records records() {
    Records records =
        new Records(
            TestRows.COLUMNS
                + ",dependent,regressor,q_value,slope,observations,lags,diff_lags,status");
    Map<Distribution, List<Double>> critical = new HashMap<>();
    for (PairScreen.Tested each : screen.tested()) {
      PairStatistics.Pair pair = each.pair();
      List<@Nullable Object> row =
          new ArrayList<>(
              List.of(TEST.name(), UnitRootStatistics.TAU, 0, pair.tau(), each.p().value()));
      row.addAll(
          critical.computeIfAbsent(
              each.table(), table -> TestRows.LEVELS.stream().map(table::criticalValue).toList()));
      Collections.addAll(
          row,
          null,
          screen.inference().method(),
          PValueReport.flag(each.p().bound()),
          pair.y(),
          pair.x(),
          each.q(),
          pair.slope());
      Collections.addAll(
          row, screen.sample().observations() - pair.lags(), pair.lags(), pair.lags() - 1, "ok");
      records.add(row);
    }
    for (PairStatistics.Pair pair : screen.marked()) {
      Map<String, Object> known =
          Map.of(
              "test",
              TEST.name(),
              "statistic",
              UnitRootStatistics.TAU,
              "hypothesis",
              0,
              "dependent",
              pair.y(),
              "regressor",
              pair.x(),
              "status",
              pair.fault());
      List<@Nullable Object> row = new ArrayList<>();
      records.columns().forEach(column -> row.add(known.get(column)));
      records.add(row);
    }
    return records;
  }

  @Override
  public Map<String, Object> tree() {
    Records discoveries = new Records("false_discovery_rate,pairs");
    rates.forEach(rate -> discoveries.add(Arrays.asList(rate, screen.discoveries(rate))));
    Map<String, Object> details = new LinkedHashMap<>();
    details.put("tested", screen.tested().size());
    details.put("marked", screen.marked().size());
    details.put("discoveries", discoveries);
    details.put("provenance", Sources.records(screen.tables()));

    Map<String, Object> tree = SampleHeader.tree(screen.sample());
    if (screen.sample().criterion().isPresent()) {
      Stream.of("lags", "diff_lags", "criterion_values").forEach(tree::remove);
      tree.put("max_lags", screen.sample().lags());
    }
    tree.put("method", screen.inference().method());
    return SampleHeader.withResults(tree, records(), details);
  }

  @Override
  public List<String> preamble() {
    return Stream.concat(header().stream(), Sources.lines(screen.tables()).stream()).toList();
  }

  @Override
  public List<Chart> charts() {
    int count = screen.tested().size();
    if (count < 2) {
      return List.of();
    }
    int points = Math.min(count, MOST_POINTS);
    List<Chart.Point> curve =
        IntStream.range(0, points)
            .map(i -> (int) ((long) i * (count - 1) / (points - 1)))
            .mapToObj(
                i -> new Chart.Point(screen.tested().get(i).p().value(), (i + 1.0) / count, 0))
            .toList();
    List<Chart.Line> lines =
        List.of(
            new Chart.Line("these pairs", curve, Chart.Style.CURVE),
            new Chart.Line(
                "expected with no cointegration",
                List.of(new Chart.Point(0, 0, 0), new Chart.Point(1, 1, 0)),
                Chart.Style.REFERENCE));
    return List.of(
        new Chart(
            "The distribution of the p-values", "p-value", "share of the pairs", lines, List.of()));
  }

  private List<String> header() {
    EquationSample sample = screen.sample();
    List<String> lines = new ArrayList<>();
    lines.add(
        sample.series().size()
            + " series, "
            + Numbers.counted((long) screen.tested().size() + screen.marked().size(), "pair")
            + "; the earlier column of each is the dependent one");
    lines.addAll(SampleHeader.terms(sample, TEST.describe(sample.deterministic())));
    lines.add(
        sample
            .criterion()
            .map(
                criterion ->
                    "Lags: chosen for each pair by "
                        + criterion
                        + ", from 1 to "
                        + sample.lags()
                        + " in levels")
            .orElseGet(() -> SampleHeader.lags(sample)));
    lines.add(
        "Sample: "
            + sample.label(0)
            + " to "
            + sample.label(sample.observations() - 1)
            + ", "
            + Numbers.counted(sample.observations(), "row")
            + " before the lags");
    return lines;
  }

  private static List<String> cells(PairScreen.Tested each) {
    PairStatistics.Pair pair = each.pair();
    return List.of(
        pair.y(),
        pair.x(),
        Numbers.significant(pair.slope(), 6),
        Integer.toString(pair.lags()),
        Integer.toString(pair.lags() - 1),
        Numbers.fixed(pair.tau(), 4),
        PValueReport.spell(each.p()),
        (each.p().bound() == PValue.Bound.BELOW ? "<" : "") + Numbers.significant(each.q(), 4));
  }
}
