package org.cointsim.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.report.format.Report;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;

/**
 * Critical values, laid out like a printed table: a section for each statistic, a panel for each
 * case, a row for each number of trends and a column for each level.
 *
 * @param test the test
 * @param rows its distributions
 * @param levels the sizes of the test
 * @param title the user's title of the whole, or empty
 * @param captions the user's headings, in place of some statistics' usual ones
 */
public record CriticalValueReport(
    TabulatedTest test,
    List<Distribution> rows,
    List<Double> levels,
    String title,
    Map<TestStatistic, String> captions)
    implements Report {
  private static final int LEAST_DECIMALS = 2;
  private static final int MOST_DECIMALS = 16;

  @Override
  public Document document() {
    Document document = new Document();
    if (!title.isBlank()) {
      document.title(title);
    }
    Lists.grouped(rows, row -> row.key().statistic())
        .forEach(
            (statistic, section) -> {
              document.heading(heading(statistic));
              int[] decimals =
                  levels.stream().mapToInt(level -> decimals(section, level)).toArray();
              Lists.grouped(section, row -> caption(row.key()))
                  .forEach(
                      (caption, panel) ->
                          document.grid(
                              caption,
                              header(),
                              panel.stream().map(row -> cells(row, decimals)).toList()));
            });
    List<String> notes = new ArrayList<>();
    notes.add("Columns are test sizes: reject when " + rejections() + ".");
    notes.add("Monte Carlo standard errors are in parentheses.");
    notes.addAll(Sources.lines(rows));
    document.paragraph(notes);
    return document;
  }

  @Override
  public Records records() {
    Records records = Sources.table(rows.get(0).key(), "level,value,se,replications");
    for (Distribution row : rows) {
      for (double level : levels) {
        records.add(
            Sources.row(
                row.key(),
                level,
                row.criticalValue(level),
                row.standardError(level),
                row.replications()));
      }
    }
    return records;
  }

  @Override
  public Map<String, Object> tree() {
    return Sources.tree(rows, records());
  }

  @Override
  public List<String> preamble() {
    return Sources.lines(rows);
  }

  /** Such as "the statistic exceeds the entry", or a clause for each tail if there are both. */
  private String rejections() {
    Map<Tail, List<Distribution>> tails = Lists.grouped(rows, Distribution::tail);
    return tails.entrySet().stream()
        .map(
            tail ->
                (tails.size() == 1
                        ? "the statistic"
                        : tail.getValue().stream()
                            .map(row -> row.key().statistic().toString())
                            .distinct()
                            .collect(Collectors.joining(" or ")))
                    + (tail.getKey() == Tail.UPPER ? " exceeds" : " is below")
                    + " the entry")
        .collect(Collectors.joining(", or when "));
  }

  String heading(TestStatistic statistic) {
    return captions.getOrDefault(statistic, statistic.caption());
  }

  String caption(TableKey key) {
    return "Case "
        + key.deterministic()
        + test.panel(key)
        + (test.hasBandwidth() && key.sampleSize() > 0
            ? key.at(0, 0).describeRest()
                + ", T = "
                + key.sampleSize()
                + ", bandwidth "
                + (key.lags() - 1)
            : key.describeRest())
        + ": "
        + test.describeCase(key.deterministic());
  }

  private List<String> header() {
    return Lists.led(test.parameters().get(0).name(), Lists.map(levels, Numbers::percent));
  }

  private List<String> cells(Distribution row, int[] decimals) {
    List<String> cells =
        new ArrayList<>(List.of(Integer.toString(row.key().get(test.parameters().get(0)))));
    for (int i = 0; i < decimals.length; i++) {
      cells.add(
          Numbers.fixed(row.criticalValue(levels.get(i)), decimals[i])
              + " ("
              + Numbers.fixed(row.standardError(levels.get(i)), decimals[i])
              + ")");
    }
    return cells;
  }

  /** Enough decimals that no standard error in a column prints as zero. */
  private static int decimals(List<Distribution> section, double level) {
    double smallest =
        section.stream().mapToDouble(row -> row.standardError(level)).min().orElseThrow();
    return (int)
        Math.max(LEAST_DECIMALS, Math.min(MOST_DECIMALS, Math.ceil(-Math.log10(smallest / 0.75))));
  }

  @Override
  public List<Chart> charts() {
    return DistributionCharts.of(rows);
  }
}
