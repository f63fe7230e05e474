package org.cointsim.internal.analysis.equation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cointsim.data.Series;
import org.cointsim.inference.EquationTest;
import org.cointsim.inference.Method;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.Numbers;
import org.cointsim.internal.regression.EquationSample;
import org.cointsim.internal.report.DistributionCharts;
import org.cointsim.internal.report.EquationHeader;
import org.cointsim.internal.report.PValueReport;
import org.cointsim.internal.report.SampleHeader;
import org.cointsim.internal.report.Sources;
import org.cointsim.internal.report.TestRows;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.report.format.Report;
import org.cointsim.model.EquationStatistic;
import org.cointsim.model.internal.Bounds;
import org.cointsim.model.internal.EquationKind;
import org.cointsim.table.internal.Distribution;
import org.jspecify.annotations.Nullable;

/**
 * A single-equation test of a data file.
 *
 * @param tests one for each series or vector that {@code adf} was given, and else one
 * @param levels the levels at which decisions are stated
 * @param notices what the reader should know about the data and the tables
 */
public record EquationTestReport(
    List<EquationOutcomes> tests, List<Double> levels, List<String> notices) implements Report {
  private static final int DIGITS = 7;

  /** More series than this get no charts of their own. */
  private static final int MOST_CHARTED = 12;

  @Override
  public Document document() {
    Document document = new Document();
    document.title(kind().title());
    for (EquationOutcomes test : tests) {
      if (tests.size() > 1) {
        document.heading(subject(test));
      }
      document.paragraph(header(test));
      addCoefficients(document, test);
      document.grid(
          "Null hypothesis: " + hypothesis(),
          Stream.concat(
                  Stream.of("statistic", "value", "p-value"),
                  TestRows.LEVELS.stream().map(Numbers::percent))
              .toList(),
          test.tabulated().stream()
              .map(statistic -> cells(statistic, test.outcome(statistic)))
              .toList());
      document.grid(
          "Decision",
          Stream.concat(Stream.of("level"), test.reported().stream().map(this::label)).toList(),
          levels.stream()
              .map(
                  level ->
                      Stream.concat(
                              Stream.of(Numbers.percent(level)),
                              test.reported().stream()
                                  .map(
                                      s ->
                                          test.outcome(s).hasPValue()
                                              ? spell(test.decision(s, level))
                                              : "none"))
                          .toList())
              .toList());
    }
    document.paragraph(EquationHeader.sources(method(), tables()));
    SampleHeader.addNotes(document, notices);
    return document;
  }

  @Override
  public Records records() {
    Records records =
        new Records(
            TestRows.COLUMNS
                + switch (kind()) {
                  case ADF -> ",series,observations,lags,diff_lags";
                  case ARDL_BOUNDS ->
                      ",p_value_lower,cv10_lower,cv5_lower,cv1_lower,bound_lower,decision10,decision5,decision1";
                  default -> "";
                });
    tests.forEach(test -> test.reported().forEach(statistic -> records.add(row(test, statistic))));
    return records;
  }

  @Override
  public Map<String, Object> tree() {
    EquationOutcomes first = tests.get(0);
    Records decisions = new Records("series,statistic,level,decision");
    for (EquationOutcomes test : tests) {
      for (EquationStatistic statistic : test.reported()) {
        levels.forEach(
            level ->
                decisions.add(
                    Arrays.asList(
                        subject(test),
                        Bounds.name(statistic),
                        level,
                        test.outcome(statistic).hasPValue()
                            ? test.decision(statistic, level)
                            : null)));
      }
    }
    Map<String, Object> details = new LinkedHashMap<>();
    details.put("coefficients", first.coefficients());
    details.put(
        "relations",
        tests.stream().flatMap(test -> test.statistics().relations().keySet().stream()).toList());
    details.put("decisions", decisions);
    details.put("provenance", Sources.records(tables()));

    Map<String, Object> tree = EquationHeader.tree(first.sample());
    tree.put(
        "columns",
        tests.stream().flatMap(test -> test.sample().series().stream()).distinct().toList());
    if (kind() == EquationKind.PHILLIPS_OULIARIS) {
      tree.put("bandwidth", first.sample().lags() - 1);
    }
    tree.put("method", method());
    return SampleHeader.withResults(tree, records(), details, notices);
  }

  @Override
  public List<String> preamble() {
    return Stream.concat(
            tests.stream().flatMap(test -> header(test).stream()), Sources.lines(tables()).stream())
        .toList();
  }

  @Override
  public List<Chart> charts() {
    List<Chart> charts = new ArrayList<>();
    for (EquationOutcomes test : tests.subList(0, Math.min(tests.size(), MOST_CHARTED))) {
      Series data = test.sample().data();
      test.statistics()
          .relations()
          .forEach(
              (name, values) ->
                  charts.add(
                      Chart.overTime(
                          "Tested for a unit root: " + name,
                          Chart.view(data.length(), data::label),
                          values)));
      for (EquationStatistic statistic : test.tabulated()) {
        TestOutcome outcome = test.outcome(statistic);
        if (!outcome.hasPValue()) {
          continue;
        }
        charts.add(
            DistributionCharts.against(
                bounded(statistic)
                    + (kind() == EquationKind.ADF ? " of " + subject(test) : "")
                    + ", against its null density",
                outcome.value(),
                outcome.distribution()));
      }
    }
    return charts;
  }

  private EquationKind kind() {
    return tests.get(0).statistics().kind();
  }

  private Method method() {
    return tests.get(0).method();
  }

  private List<Distribution> tables() {
    return tests.stream().flatMap(test -> test.tables().stream()).toList();
  }

  /** What {@code adf} tests, or else the first series. */
  private String subject(EquationOutcomes test) {
    return kind() == EquationKind.ADF ? relations(test) : test.sample().series().get(0);
  }

  private static String relations(EquationOutcomes test) {
    return String.join("; ", test.statistics().relations().keySet());
  }

  private String hypothesis() {
    return switch (kind()) {
      case ADF -> "a unit root";
      case ARDL_BOUNDS -> "no level relationship";
      default -> "no cointegration";
    };
  }

  private List<String> header(EquationOutcomes test) {
    EquationSample sample = test.sample();
    List<String> lines = EquationHeader.series(sample, kind().describe(sample.deterministic()));
    if (kind() == EquationKind.ADF) {
      lines.set(0, "Series: " + relations(test));
    } else if (kind() == EquationKind.HORVATH_WATSON) {
      lines.add(1, "Known relations: " + relations(test));
    }
    lines.add(
        kind() == EquationKind.PHILLIPS_OULIARIS
            ? "Bandwidth: "
                + Numbers.counted(sample.lags() - 1, "autocovariance")
                + ", with Bartlett's weights"
            : SampleHeader.lags(sample));
    lines.add(SampleHeader.span(sample));
    return lines;
  }

  private void addCoefficients(Document document, EquationOutcomes test) {
    if (!test.coefficients().isEmpty()) {
      document.grid(
          (kind() == EquationKind.ARDL_BOUNDS
                  ? "Long-run slopes of "
                  : "Cointegrating regression of ")
              + subject(test),
          List.of("regressor", "coefficient"),
          test.coefficients().entrySet().stream()
              .map(each -> List.of(each.getKey(), Numbers.significant(each.getValue(), DIGITS)))
              .toList());
    }
  }

  private String label(EquationStatistic statistic) {
    if (kind() == EquationKind.PHILLIPS_OULIARIS) {
      return statistic == EquationStatistic.TAU ? "Z_t (tau)" : "Z_alpha (z)";
    }
    return Bounds.name(statistic);
  }

  /** The label, with the bound if it has two. */
  private String bounded(EquationStatistic statistic) {
    if (kind() != EquationKind.ARDL_BOUNDS) {
      return label(statistic);
    }
    return label(statistic)
        + (Bounds.upper(statistic) == statistic ? ", I(1) bound" : ", I(0) bound");
  }

  private static String spell(EquationTest.Decision decision) {
    return decision == EquationTest.Decision.ACCEPT ? "do not reject" : decision.toString();
  }

  private List<String> cells(EquationStatistic statistic, TestOutcome outcome) {
    return Stream.concat(
            Stream.of(
                bounded(statistic),
                Numbers.fixed(outcome.value(), 4),
                PValueReport.rounded(outcome)),
            TestRows.LEVELS.stream()
                .map(level -> Numbers.fixed(outcome.distribution().criticalValue(level), 2)))
        .toList();
  }

  private List<@Nullable Object> row(EquationOutcomes test, EquationStatistic statistic) {
    TestOutcome outcome = test.outcome(statistic);
    List<@Nullable Object> row =
        new ArrayList<>(List.of(kind(), Bounds.name(statistic), 0, outcome.value()));
    addDistribution(row, outcome);
    Collections.addAll(row, null, method(), PValueReport.flag(outcome.bound()));
    if (kind() == EquationKind.ADF) {
      EquationSample sample = test.sample();
      Collections.addAll(
          row, subject(test), sample.observations(), sample.lags(), sample.lags() - 1);
    } else if (kind() == EquationKind.ARDL_BOUNDS) {
      TestOutcome lower = test.outcome(Bounds.lower(statistic));
      addDistribution(row, lower);
      row.add(PValueReport.flag(lower.bound()));
      TestRows.LEVELS.forEach(level -> row.add(test.decision(statistic, level)));
    }
    return row;
  }

  private static void addDistribution(List<@Nullable Object> row, TestOutcome outcome) {
    row.add(outcome.hasPValue() ? outcome.pValue() : null);
    TestRows.LEVELS.forEach(level -> row.add(outcome.distribution().criticalValue(level)));
  }
}
