package org.cointsim.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.inference.TestOutcome;
import org.cointsim.inference.internal.RankTests;
import org.cointsim.internal.Numbers;
import org.cointsim.model.Statistic;
import org.cointsim.simulate.internal.TabulatedJohansen;
import org.cointsim.table.PValue;
import org.cointsim.table.internal.Distribution;

/**
 * Johansen's tests of every rank: a header, a table for each statistic, and the ranks selected.
 *
 * @param tests the tests
 * @param levels the levels at which a rank is selected
 * @param notices what the reader should know about the data and the tables
 */
public record RankTestReport(RankTests tests, List<Double> levels, List<String> notices)
    implements Report {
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
    tests
        .outcomes()
        .forEach(
            (statistic, ranks) ->
                document.grid(
                    statistic == Statistic.TRACE
                        ? "Trace test: each rank against full rank"
                        : "Max-eigenvalue test: each rank against the next",
                    header,
                    IntStream.range(0, ranks.size())
                        .mapToObj(rank -> cells(rank, ranks.get(rank)))
                        .toList()));
    document.grid(
        "Selected rank: the first that is not rejected",
        List.of("level", "trace", "maxeig"),
        levels.stream()
            .map(
                level ->
                    Stream.concat(
                            Stream.of(Numbers.percent(level)),
                            tests.outcomes().keySet().stream()
                                .map(
                                    statistic ->
                                        Integer.toString(tests.selectedRank(statistic, level))))
                        .toList())
            .toList());
    document.paragraph(
        Stream.concat(
                Stream.of("P-values and critical values are asymptotic."),
                Sources.lines(distributions()).stream())
            .toList());
    SampleHeader.addNotes(document, notices);
    return document;
  }

  @Override
  public Records records() {
    TestRows rows = new TestRows(TabulatedJohansen.NAME);
    tests
        .outcomes()
        .forEach(
            (statistic, ranks) ->
                IntStream.range(0, ranks.size())
                    .forEach(rank -> rows.add(statistic, rank, ranks.get(rank))));
    return rows.records();
  }

  @Override
  public Map<String, Object> tree() {
    Records selected = new Records("statistic,level,rank");
    tests
        .outcomes()
        .keySet()
        .forEach(
            statistic ->
                levels.forEach(
                    level ->
                        selected.add(
                            Arrays.asList(
                                statistic, level, tests.selectedRank(statistic, level)))));
    Map<String, Object> details = new LinkedHashMap<>();
    details.put("eigenvalues", tests.eigenvalues());
    details.put("selected_ranks", selected);
    details.put("provenance", Sources.records(distributions()));
    Map<String, Object> tree = SampleHeader.tree(tests.sample());
    tree.put("method", TestRows.ASYMPTOTIC);
    tree.put("results", records());
    tree.put("details", details);
    tree.put("notices", notices);
    return tree;
  }

  @Override
  public List<String> preamble() {
    return Stream.concat(
            SampleHeader.lines(tests.sample()).stream(), Sources.lines(distributions()).stream())
        .toList();
  }

  private List<Distribution> distributions() {
    return tests.outcomes().values().stream()
        .flatMap(List::stream)
        .map(RankTests.Outcome::distribution)
        .toList();
  }

  private List<String> cells(int rank, TestOutcome outcome) {
    List<String> cells =
        new ArrayList<>(
            List.of(
                Integer.toString(rank),
                Numbers.fixed(tests.eigenvalues()[rank], 6),
                Numbers.fixed(outcome.value(), 4),
                PValueReport.rounded(outcome.pValue())));
    TestRows.LEVELS.forEach(
        level -> cells.add(Numbers.fixed(outcome.distribution().criticalValue(level), 2)));
    if (outcome.bound() != PValue.Bound.NONE) {
      cells.set(3, PValueReport.spell(outcome.distribution().pValue(outcome.value())));
    }
    return cells;
  }
}
