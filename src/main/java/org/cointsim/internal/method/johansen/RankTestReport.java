package org.cointsim.internal.method.johansen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.Numbers;
import org.cointsim.internal.report.DistributionCharts;
import org.cointsim.internal.report.PValueReport;
import org.cointsim.internal.report.SampleHeader;
import org.cointsim.internal.report.Sources;
import org.cointsim.internal.report.TestRows;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.report.format.Report;
import org.cointsim.model.Statistic;

/**
 * Johansen's tests of the rank: a header, a table for each statistic, and the ranks selected.
 *
 * @param tests the tests
 * @param levels the levels at which a rank is selected
 * @param notices what the reader should know about the data and the tables
 */
public record RankTestReport(RankTests tests, List<Double> levels, List<String> notices)
    implements Report {
  private static final int MOST_CHARTED = 6;

  @Override
  public Document document() {
    Document document = new Document();
    document.title("Johansen's tests of the cointegrating rank");
    document.paragraph(SampleHeader.lines(tests.sample()));
    List<String> header =
        Stream.concat(
                Stream.of("rank", "eigenvalue", "statistic", "p-value"),
                TestRows.LEVELS.stream().map(Numbers::percent))
            .toList();
    for (Statistic statistic : RankMethod.STATISTICS) {
      document.grid(
          statistic == Statistic.TRACE
              ? "Trace test: each rank against full rank"
              : "Max-eigenvalue test: each rank against the next",
          header,
          tests.ranks().stream().map(rank -> cells(rank, tests.outcome(statistic, rank))).toList());
    }
    if (selects()) {
      document.grid(
          "Selected rank: the first that is not rejected",
          List.of("level", "trace", "maxeig"),
          levels.stream()
              .map(
                  level ->
                      Stream.concat(
                              Stream.of(Numbers.percent(level)),
                              RankMethod.STATISTICS.stream()
                                  .map(
                                      statistic ->
                                          Integer.toString(tests.selectedRank(statistic, level))))
                          .toList())
              .toList());
    }
    document.paragraph(
        Stream.concat(
                Stream.of("P-values and critical values are " + method() + "."), sources().stream())
            .toList());
    SampleHeader.addNotes(document, notices);
    return document;
  }

  @Override
  public Records records() {
    TestRows rows = new TestRows(TabulatedJohansen.NAME, tests.method().method());
    RankMethod.STATISTICS.forEach(
        statistic ->
            tests
                .ranks()
                .forEach(rank -> rows.add(statistic, rank, tests.outcome(statistic, rank))));
    return rows.records();
  }

  @Override
  public Map<String, Object> tree() {
    Records selected = new Records("statistic,level,rank");
    if (selects()) {
      RankMethod.STATISTICS.forEach(
          statistic ->
              levels.forEach(
                  level ->
                      selected.add(
                          Arrays.asList(statistic, level, tests.selectedRank(statistic, level)))));
    }
    Map<String, Object> details = new LinkedHashMap<>();
    details.put("eigenvalues", tests.eigenvalues());
    details.put("selected_ranks", selected);
    details.put("provenance", Sources.records(tests.tables()));
    Map<String, Object> tree = SampleHeader.tree(tests.sample());
    tree.put("method", tests.method().method());
    if (tests.method().resamples()) {
      tree.put("replications", tests.method().draws());
      tree.put("seed", seed());
    }
    return SampleHeader.withResults(tree, records(), details, notices);
  }

  @Override
  public List<String> preamble() {
    return Stream.concat(SampleHeader.lines(tests.sample()).stream(), sources().stream()).toList();
  }

  @Override
  public List<Chart> charts() {
    return RankMethod.STATISTICS.stream()
        .flatMap(
            statistic ->
                tests.ranks().stream().limit(MOST_CHARTED).map(rank -> chart(statistic, rank)))
        .toList();
  }

  private Chart chart(Statistic statistic, int rank) {
    TestOutcome outcome = tests.outcome(statistic, rank);
    return DistributionCharts.against(
        (statistic == Statistic.TRACE ? "Trace" : "Max-eigenvalue") + " test of rank " + rank,
        outcome.value(),
        outcome.distribution());
  }

  private boolean selects() {
    return tests.ranks().size() == tests.eigenvalues().length;
  }

  private String method() {
    return switch (tests.method().method()) {
      case ASYMPTOTIC -> "asymptotic";
      case FINITE -> "for this T and these lags, and for as many series as each rank leaves trends";
      case BOOTSTRAP -> "from a bootstrap of the residuals of each rank's own estimates";
      case WILD -> "from a wild bootstrap of each rank's own estimates";
    };
  }

  private List<String> sources() {
    return tests.method().resamples()
        ? List.of(
            "From " + Numbers.counted(tests.method().draws(), "draw") + ", seed " + seed() + ".")
        : Sources.lines(tests.tables());
  }

  private long seed() {
    return tests.trace(tests.ranks().get(0)).distribution().seed();
  }

  private List<String> cells(int rank, TestOutcome outcome) {
    String p = PValueReport.rounded(outcome);
    List<String> cells =
        new ArrayList<>(
            List.of(
                Integer.toString(rank),
                Numbers.fixed(tests.eigenvalues()[rank], 6),
                Numbers.fixed(outcome.value(), 4),
                p));
    TestRows.LEVELS.forEach(
        level -> cells.add(Numbers.fixed(outcome.distribution().criticalValue(level), 2)));
    return cells;
  }
}
