package org.cointsim.internal.method.roots;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.cointsim.internal.report.DistributionCharts;
import org.cointsim.internal.report.PValueReport;
import org.cointsim.internal.report.TestRows;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.study.Tallied;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.cointsim.table.PValue;
import org.jspecify.annotations.Nullable;

/**
 * The part of the bounds test's report that rests on a stated process.
 *
 * @param bounds the data's roots
 * @param counts each number of smallest roots to show
 * @param nulls the statistics' distributions under the process
 */
record RootSimulation(RootBounds bounds, List<Integer> counts, SimulatedBounds nulls) {
  void addTo(Document document) {
    List<List<String>> rows = new ArrayList<>();
    for (RootStatistic statistic : upperBounds()) {
      PValue p = nulls.pValue(statistic);
      List<String> row =
          new ArrayList<>(
              List.of(
                  Integer.toString(statistic.m()),
                  statistic.name(),
                  RootBoundsReport.spell(bounds.value(statistic))));
      row.add(
          p.bound() == PValue.Bound.BELOW
              ? "<" + Numbers.significant(p.value(), 2)
              : PValueReport.rounded(p.value()));
      TestRows.LEVELS.forEach(level -> row.add(spell(nulls.criticalValue(statistic, level))));
      rows.add(row);
    }
    document.grid(
        "Against the stated process: reject when the statistic is below the entry",
        TestRows.header("m", "statistic", "value"),
        rows);
    List<List<String>> rates = new ArrayList<>();
    forEachRule(
        (m, rule) ->
            rates.add(List.of(m.toString(), rule.toString(), rate(nulls.rejections(rule, m)))));
    document.grid(
        "How often each rule rejects under that process", List.of("m", "rule", "rate"), rates);
    document.paragraph(
        Lists.joined(
            source(),
            List.of(
                "Monte Carlo standard errors are in parentheses. The sigma rows hold only if the process has the data's covariance.")));
  }

  Map<String, Object> tree() {
    Records errors = new Records("statistic,hypothesis,p_value,cv10,cv5,cv1");
    for (RootStatistic statistic : bounds.statistics(counts)) {
      List<@Nullable Object> row =
          new ArrayList<>(
              List.of(
                  statistic.name(),
                  statistic.hypothesis(),
                  nulls.pValue(statistic).standardError()));
      TestRows.LEVELS.forEach(level -> row.add(nulls.criticalValue(statistic, level).error()));
      errors.add(row);
    }
    Records rates = new Records("rule,hypothesis,value,se");
    forEachRule(
        (m, rule) -> {
          Tallied.Figure rate = nulls.rejections(rule, m);
          rates.put(rule, m - 1, rate.value(), rate.error());
        });
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("process", nulls.process());
    tree.put("replications", nulls.replications());
    tree.put("seed", nulls.seed());
    tree.put("standard_errors", errors);
    tree.put("rejection_rates", rates);
    return tree;
  }

  List<String> source() {
    return List.of(
        "Process: " + nulls.process(),
        "Simulated with "
            + Numbers.counted(nulls.replications(), "replication")
            + ", seed "
            + nulls.seed());
  }

  List<Chart> charts() {
    return upperBounds().stream()
        .map(
            statistic ->
                DistributionCharts.against(
                    statistic.name() + " under the stated process, m = " + statistic.m(),
                    bounds.value(statistic),
                    level -> nulls.criticalValue(statistic, level).value(),
                    nulls.replications()))
        .toList();
  }

  private void forEachRule(BiConsumer<Integer, RootRule> action) {
    for (int m : counts) {
      RootRule.of(m, bounds.data().names().size()).forEach(rule -> action.accept(m, rule));
    }
  }

  private List<RootStatistic> upperBounds() {
    return bounds.statistics(counts).stream()
        .filter(
            statistic ->
                statistic.formula() == RootFormula.ROOT_UPPER
                    || statistic.formula() == RootFormula.RATIO_UPPER)
        .toList();
  }

  private static String spell(Tallied.Figure figure) {
    return Numbers.significant(figure.value(), 4)
        + " ("
        + Numbers.significant(figure.error(), 2)
        + ")";
  }

  private static String rate(Tallied.Figure figure) {
    return Numbers.fixed(figure.value(), 4) + " (" + Numbers.fixed(figure.error(), 4) + ")";
  }
}
