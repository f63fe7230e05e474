package org.cointsim.internal.method.pairs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.inference.Method;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationTestReport;
import org.cointsim.internal.method.cointegration.EngleGranger;
import org.cointsim.internal.method.unitroot.UnitRootStatistics;
import org.cointsim.internal.regression.EquationSample;
import org.cointsim.internal.report.PValueReport;
import org.cointsim.internal.report.SampleHeader;
import org.cointsim.internal.report.Sentences;
import org.cointsim.internal.report.Sources;
import org.cointsim.internal.report.TestRows;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.report.format.Report;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.cointsim.table.PValue;
import org.jspecify.annotations.Nullable;

/**
 * A screen of pairs: the tested ones by rising p-value, and then the marked ones.
 *
 * @param screen the screen
 * @param rates the false-discovery rates at which discoveries are counted
 * @param top how many pairs to list, if the user said
 */
record PairReport(PairScreen screen, List<Double> rates, Optional<Integer> top) implements Report {
  /**
   * A table for people lists no more. CSV and JSON have no limit, because they are never held
   * whole.
   */
  static final int MOST_ROWS = 100_000;

  private static final String COLUMNS =
      TestRows.COLUMNS + ",dependent,regressor,q_value,slope,observations,lags,diff_lags,status";
  private static final String ADDED = ",intercept,half_life,stationary";
  private static final EquationDefinition TEST = new EngleGranger().define();
  private static final int MOST_POINTS = 400;

  @Override
  public Document document() {
    Document document = new Document();
    document.conclusion(conclusion());
    document.title(TEST.title() + ", for every pair");
    List<String> header = header();
    if (listed() > MOST_ROWS) {
      header.add(
          "Only the best "
              + Numbers.counted(MOST_ROWS, "pair")
              + " are listed here; CSV and JSON have the rest");
    }
    document.paragraph(header);
    document.grid(
        "Discoveries, by Benjamini and Hochberg's rule",
        List.of("false-discovery rate", "pairs"),
        rates.stream()
            .map(rate -> List.of(Numbers.percent(rate), Numbers.grouped(screen.discoveries(rate))))
            .toList());
    int rows = Math.min(listed(), MOST_ROWS);
    int tested = Math.min(rows, screen.tested().size());
    if (rows > tested) {
      document.grid(
          "Pairs that have no p-value",
          List.of("dependent", "regressor", "reason"),
          screen.marked().stream()
              .limit(rows - tested)
              .map(pair -> List.of(name(pair.y()), name(pair.x()), pair.fault()))
              .toList());
    }
    document.grid(
        "Pairs, by rising p-value",
        List.of(
            "dependent",
            "regressor",
            "slope",
            "intercept",
            "half-life",
            "T",
            "lags",
            "diff-lags",
            "tau",
            "p-value",
            "q-value"),
        Lists.view(tested, i -> cells(screen.tested().get(i))));
    if (!screen.stationary().isEmpty()) {
      document.paragraph(List.of("A star marks a series that rejects a unit root on its own."));
    }
    document.paragraph(
        Sources.paragraph(
            EquationTestReport.describe(screen.tables().inference.method()),
            screen.tables().inference,
            screen.tables().anchors(),
            List.of()));
    return document;
  }

  private List<String> conclusion() {
    double rate = Sentences.level(rates);
    List<String> lines = new ArrayList<>();
    lines.add(
        "At a false-discovery rate of "
            + Numbers.percent(rate)
            + ", the screen finds cointegration in "
            + Numbers.grouped(screen.discoveries(rate))
            + " of "
            + Numbers.counted(screen.tested().size(), "tested pair")
            + ".");
    screen.tested().stream()
        .findFirst()
        .ifPresent(
            best ->
                lines.add(
                    "The strongest evidence is for "
                        + name(best.pair().y())
                        + " on "
                        + name(best.pair().x())
                        + " "
                        + Sentences.pValue(pValue(best.pair()))
                        + ", before any allowance for the number of pairs."));
    return lines;
  }

  /**
   * Scripts rely on the CSV's columns, so it gains more only with the option that came with them.
   */
  @Override
  public Records records() {
    return records(top.isPresent() ? COLUMNS + ADDED : COLUMNS);
  }

  private Records records(String header) {
    List<String> columns = List.of(header.split(",", -1));
    int tested = screen.tested().size();
    Map<Distribution, List<BigDecimal>> critical = new HashMap<>();
    return new Records(
        columns,
        Lists.view(
            listed(),
            i ->
                i < tested
                    ? row(screen.tested().get(i), critical).subList(0, columns.size())
                    : row(screen.marked().get(i - tested), columns)));
  }

  /** The critical values are rounded to their digits once for each table, and not for each row. */
  private List<@Nullable Object> row(
      PairScreen.Tested each, Map<Distribution, List<BigDecimal>> critical) {
    PairStatistics.Pair pair = each.pair();
    List<BigDecimal> values =
        critical.computeIfAbsent(
            screen.tables().of(pair),
            table ->
                TestRows.LEVELS.stream()
                    .map(level -> new BigDecimal(Numbers.exact(table.criticalValue(level))))
                    .toList());
    return Arrays.asList(
        TEST.name(),
        UnitRootStatistics.TAU,
        0,
        pair.tau(),
        each.p(),
        values.get(0),
        values.get(1),
        values.get(2),
        null,
        screen.tables().inference.method(),
        PValueReport.flag(each.bound()),
        name(pair.y()),
        name(pair.x()),
        each.q(),
        pair.slope(),
        pair.observations(),
        pair.lags(),
        pair.lags() - 1,
        "ok",
        pair.intercept(),
        pair.halfLife(),
        screen.stationaryIn(pair));
  }

  private List<@Nullable Object> row(PairStatistics.Pair pair, List<String> columns) {
    Map<String, Object> known =
        Map.of(
            "test",
            TEST.name(),
            "statistic",
            UnitRootStatistics.TAU,
            "hypothesis",
            0,
            "dependent",
            name(pair.y()),
            "regressor",
            name(pair.x()),
            "status",
            pair.fault());
    List<@Nullable Object> row = new ArrayList<>();
    columns.forEach(column -> row.add(known.get(column)));
    return row;
  }

  private int pairs() {
    return screen.tested().size() + screen.marked().size();
  }

  private int listed() {
    return Math.min(pairs(), top.orElse(Integer.MAX_VALUE));
  }

  private String name(int series) {
    return screen.sample().series().get(series);
  }

  @Override
  public Map<String, Object> tree() {
    Records discoveries = new Records("false_discovery_rate,pairs");
    rates.forEach(rate -> discoveries.add(Arrays.asList(rate, screen.discoveries(rate))));
    Map<String, Object> details = new LinkedHashMap<>();
    details.put("tested", screen.tested().size());
    details.put("marked", screen.marked().size());
    details.put("discoveries", discoveries);
    details.put("stationary", List.copyOf(screen.stationary()));
    details.put("provenance", Sources.records(screen.tables().anchors()));

    Map<String, Object> tree = SampleHeader.tree(screen.sample());
    if (screen.sample().criterion().isPresent()) {
      Stream.of("lags", "diff_lags", "criterion_values").forEach(tree::remove);
      tree.put("max_lags", screen.sample().lags());
    }
    tree.put("method", screen.tables().inference.method());
    tree.put("results", records(COLUMNS + ADDED));
    tree.put("details", details);
    return tree;
  }

  @Override
  public List<String> preamble() {
    return Stream.concat(header().stream(), Sources.lines(screen.tables().anchors()).stream())
        .toList();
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
            .mapToObj(i -> new Chart.Point(screen.tested().get(i).p(), (i + 1.0) / count, 0))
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
            + Numbers.counted(pairs(), "pair")
            + (listed() < pairs()
                ? ", of which the best " + Numbers.grouped(listed()) + " are kept"
                : "")
            + "; the earlier column of each is the dependent one");
    lines.addAll(SampleHeader.terms(sample, TEST.describe().apply(sample.deterministic())));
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
            + " before the lags"
            + (screen.tested().count(each -> each.pair().rows() < sample.observations()) == 0
                ? ""
                : "; each pair uses those that both its series have"));
    if (screen.tables().inference.method() == Method.FINITE) {
      lines.add(
          "Tables: at T = "
              + screen.tables().anchors().stream()
                  .map(table -> Integer.toString(table.key().sampleSize()))
                  .distinct()
                  .collect(Collectors.joining(", "))
              + (sample.criterion().isPresent() ? " after the most lags" : ""));
    }
    return lines;
  }

  private String pValue(PairStatistics.Pair pair) {
    return PValueReport.spell(screen.tables().of(pair).pValue(pair.tau()));
  }

  private String starred(int series) {
    return name(series) + (screen.stationary().contains(name(series)) ? "*" : "");
  }

  private List<String> cells(PairScreen.Tested each) {
    PairStatistics.Pair pair = each.pair();
    Double halfLife = pair.halfLife();
    return List.of(
        starred(pair.y()),
        starred(pair.x()),
        Numbers.significant(pair.slope(), 6),
        Numbers.significant(pair.intercept(), 6),
        halfLife == null ? "none" : Numbers.fixed(halfLife, 1),
        Integer.toString(pair.observations()),
        Integer.toString(pair.lags()),
        Integer.toString(pair.lags() - 1),
        Numbers.fixed(pair.tau(), 4),
        pValue(pair),
        (each.bound() == PValue.Bound.BELOW ? "<" : "") + Numbers.significant(each.q(), 4));
  }
}
