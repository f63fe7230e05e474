package org.cointsim.internal.method.johansen;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.report.DistributionCharts;
import org.cointsim.internal.report.SampleHeader;
import org.cointsim.internal.report.Sentences;
import org.cointsim.internal.report.Sources;
import org.cointsim.internal.report.TestReport;
import org.cointsim.internal.report.TestRow;
import org.cointsim.internal.report.TestRows;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.cointsim.model.Statistic;

/**
 * Johansen's tests of the rank: a header, a table for each statistic, and the ranks selected.
 *
 * @param tests the tests
 * @param levels the levels at which a rank is selected
 */
public record RankTestReport(RankTests tests, List<Double> levels) implements TestReport {
  private static final int MOST_CHARTED = 6;

  @Override
  public Document document() {
    Document document = new Document();
    document.conclusion(conclusion());
    document.title("Johansen's tests of the cointegrating rank");
    document.paragraph(SampleHeader.lines(tests.sample()));
    List<String> header = TestRows.header("rank", "eigenvalue", "statistic");
    for (Statistic statistic : RankStatistics.ALL) {
      document.grid(
          statistic == Statistic.TRACE
              ? "Trace test: each rank against full rank"
              : "Max-eigenvalue test: each rank against the next",
          header,
          tests.ranks.stream()
              .map(
                  rank ->
                      TestRows.cells(
                          tests.outcome(statistic, rank),
                          rank.toString(),
                          Numbers.fixed(tests.eigenvalues()[rank], 6)))
              .toList());
    }
    if (tests.selects()) {
      TestRows.addByLevel(
          document,
          "Selected rank: the first that is not rejected",
          levels,
          RankStatistics.ALL,
          Statistic::toString,
          tests::selectedRank);
    }
    document.paragraph(
        Sources.paragraph(
            method(),
            tests.inference,
            tests.tables(),
            Sources.usualSizes(new TabulatedJohansen(), tests.tables())));
    return document;
  }

  private List<String> conclusion() {
    double level = Sentences.level(levels);
    return RankStatistics.ALL.stream()
        .map(
            statistic ->
                Sentences.at(level)
                    + (statistic == Statistic.TRACE
                        ? "the trace test "
                        : "the max-eigenvalue test ")
                    + decisions(statistic, level)
                    + ".")
        .toList();
  }

  /** The rank that a test selects and the decisions that lead to it, or else every decision. */
  private String decisions(Statistic statistic, double level) {
    int last = tests.selects() ? tests.selectedRank(statistic, level) : Integer.MAX_VALUE;
    return (tests.selects() ? "selects rank " + last + ": it " : "")
        + tests.ranks.stream()
            .filter(rank -> rank <= last)
            .map(rank -> Sentences.decision(tests.outcome(statistic, rank), "rank " + rank, level))
            .collect(Collectors.joining(", and "));
  }

  @Override
  public Records records() {
    List<TestRow> rows = new ArrayList<>();
    for (Statistic statistic : RankStatistics.ALL) {
      for (int rank : tests.ranks) {
        rows.add(
            TestRow.of(
                statistic.toString(),
                rank,
                tests.outcome(statistic, rank),
                tests.inference.method()));
      }
    }
    return TestRows.records(TabulatedJohansen.NAME, rows);
  }

  @Override
  public Map<String, Object> settings() {
    Map<String, Object> tree = SampleHeader.tree(tests.sample());
    Sources.addMethod(tree, tests.inference);
    return tree;
  }

  @Override
  public Map<String, Object> details() {
    Map<String, Object> details = new LinkedHashMap<>();
    details.put("eigenvalues", tests.eigenvalues());
    List<Double> selecting = tests.selects() ? levels : List.of();
    details.put(
        "selected_ranks",
        TestRows.byLevel("rank", selecting, RankStatistics.ALL, tests::selectedRank));
    details.put("provenance", Sources.records(tests.tables()));
    return details;
  }

  @Override
  public List<String> preamble() {
    return Lists.joined(
        SampleHeader.lines(tests.sample()), Sources.lines(tests.inference, tests.tables()));
  }

  @Override
  public List<Chart> charts() {
    return RankStatistics.ALL.stream()
        .flatMap(
            statistic ->
                tests.ranks.stream().limit(MOST_CHARTED).map(rank -> chart(statistic, rank)))
        .toList();
  }

  private Chart chart(Statistic statistic, int rank) {
    TestOutcome outcome = tests.outcome(statistic, rank);
    return DistributionCharts.against(
        (statistic == Statistic.TRACE ? "Trace" : "Max-eigenvalue") + " test of rank " + rank,
        outcome.value(),
        outcome.distribution());
  }

  private String method() {
    return switch (tests.inference.method()) {
      case ASYMPTOTIC -> "asymptotic";
      case FINITE -> "for this T and these lags, and for as many series as each rank leaves trends";
      case BOOTSTRAP -> "from a bootstrap of the residuals of each rank's own estimates";
      case WILD -> "from a wild bootstrap of each rank's own estimates";
    };
  }
}
