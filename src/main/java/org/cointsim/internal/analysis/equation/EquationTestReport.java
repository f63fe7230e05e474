package org.cointsim.internal.analysis.equation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cointsim.data.Series;
import org.cointsim.inference.EquationTest;
import org.cointsim.inference.Method;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.inference.Tabulated;
import org.cointsim.internal.regression.EquationSample;
import org.cointsim.internal.report.DistributionCharts;
import org.cointsim.internal.report.PValueReport;
import org.cointsim.internal.report.SampleHeader;
import org.cointsim.internal.report.Sentences;
import org.cointsim.internal.report.Sources;
import org.cointsim.internal.report.TestReport;
import org.cointsim.internal.report.TestRow;
import org.cointsim.internal.report.TestRows;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.cointsim.model.LagWindow;
import org.jspecify.annotations.Nullable;

/**
 * A test of a data file.
 *
 * @param definition the test
 * @param tests its outcomes for each subject
 * @param inference where the distributions came from
 * @param levels the levels at which decisions are stated
 */
public record EquationTestReport(
    EquationDefinition definition,
    List<EquationOutcomes> tests,
    Inference inference,
    List<Double> levels)
    implements TestReport {
  private static final int DIGITS = 7;

  /** More series than this get no charts of their own. */
  private static final int MOST_CHARTED = 12;

  /** What kind of p-values a method gives, in words. */
  public static String describe(Method method) {
    return switch (method) {
      case ASYMPTOTIC -> "asymptotic";
      case FINITE -> "for this T and these lags";
      case BOOTSTRAP -> "from a bootstrap of the residuals of the estimates under the null";
      case WILD -> "from a wild bootstrap of the estimates under the null";
    };
  }

  @Override
  public Document document() {
    Document document = new Document();
    document.conclusion(
        tests.stream()
            .flatMap(
                test ->
                    Conclusions.sentences(
                        test,
                        definition.nullHypothesis(),
                        tests.size() > 1 ? subject(test) + ": " : "",
                        Sentences.level(levels))
                        .stream())
            .toList());
    document.title(definition.title());
    for (EquationOutcomes test : tests) {
      if (tests.size() > 1) {
        document.heading(subject(test));
      }
      document.paragraph(header(test));
      if (!test.coefficients().isEmpty()) {
        document.grid(
            (definition.subject() == Subject.CONDITIONAL
                    ? "Long-run slopes of "
                    : "Cointegrating regression of ")
                + subject(test),
            List.of("regressor", "coefficient"),
            test.coefficients().entrySet().stream()
                .map(each -> List.of(each.getKey(), Numbers.significant(each.getValue(), DIGITS)))
                .toList());
      }
      document.grid(
          "Null hypothesis: " + definition.nullHypothesis(),
          TestRows.header("statistic", "value"),
          shown(test).entrySet().stream()
              .map(each -> TestRows.cells(each.getValue(), label(each.getKey())))
              .toList());
      TestRows.addByLevel(
          document,
          "Decision",
          levels,
          test.reported(),
          name -> test.upper(name).label(),
          (name, level) -> spell(decision(test, name, level)));
      Conclusions.addTo(document, test, levels);
    }
    document.paragraph(
        Sources.paragraph(
            tables().stream()
                    .anyMatch(table -> table.key().parameters().containsKey(Parameter.CRITERION))
                ? "for this T, with the lags chosen again in each simulated sample"
                : describe(inference.method()),
            inference,
            tables(),
            Sources.usualSizes(new EquationTables(definition), tables())));
    return document;
  }

  @Override
  public Records records() {
    Records records =
        new Records(
            TestRows.COLUMNS
                + (eachSeries() ? ",series,observations,lags,diff_lags" : "")
                + (dated() ? ",break" : "")
                + (bounded()
                    ? ",p_value_lower,cv10_lower,cv5_lower,cv1_lower,bound_lower,decision10,decision5,decision1"
                    : ""));
    tests.forEach(test -> test.reported().forEach(name -> records.add(row(test, name))));
    return records;
  }

  @Override
  public Map<String, Object> details() {
    EquationOutcomes first = tests.get(0);
    Records decisions = new Records("series,statistic,level,decision");
    for (EquationOutcomes test : tests) {
      for (String name : test.reported()) {
        levels.forEach(
            level -> decisions.put(subject(test), name, level, decision(test, name, level)));
      }
    }
    Map<String, Object> details = new LinkedHashMap<>();
    details.put("coefficients", first.coefficients());
    details.put(
        "relations",
        tests.stream()
            .flatMap(test -> test.statistics().computed().relations().keySet().stream())
            .toList());
    details.put("decisions", decisions);
    Conclusions.addTo(details, first, levels);
    details.put("provenance", Sources.records(tables()));
    return details;
  }

  @Override
  public Map<String, Object> settings() {
    EquationOutcomes first = tests.get(0);
    Map<String, Object> tree = SampleHeader.tree(first.sample());
    tree.put(
        "columns",
        tests.stream().flatMap(test -> test.sample().series().stream()).distinct().toList());
    if (definition.correction().hasBandwidth()) {
      tree.put("bandwidth", first.sample().lags() - 1);
    }
    first
        .statistics()
        .parameters()
        .forEach((parameter, value) -> tree.put(parameter.name(), value));
    Sources.addMethod(tree, inference);
    return tree;
  }

  @Override
  public List<String> preamble() {
    return Stream.concat(
            tests.stream().flatMap(test -> header(test).stream()),
            Sources.lines(inference, tables()).stream())
        .toList();
  }

  @Override
  public List<Chart> charts() {
    List<Chart> charts = new ArrayList<>();
    for (EquationOutcomes test : tests.subList(0, Math.min(tests.size(), MOST_CHARTED))) {
      Series data = test.sample().data();
      test.statistics()
          .computed()
          .relations()
          .forEach(
              (name, values) ->
                  charts.add(
                      Chart.overTime(
                          "Tested for "
                              + (eachSeries() ? definition.nullHypothesis() : "a unit root")
                              + ": "
                              + name,
                          Lists.view(data.length(), data::label),
                          values)));
      charts.addAll(Conclusions.charts(test, subject(test)));
      test.statistics()
          .computed()
          .exhibits()
          .forEach(each -> charts.add(each.chart(test, subject(test))));
      shown(test)
          .forEach(
              (statistic, outcome) -> {
                if (outcome.hasPValue()) {
                  charts.add(
                      DistributionCharts.against(
                          label(statistic)
                              + (eachSeries() ? " of " + subject(test) : "")
                              + ", against its null density",
                          outcome.value(),
                          outcome.distribution()));
                }
              });
    }
    return charts;
  }

  private boolean eachSeries() {
    return definition.subject() == Subject.EACH_SERIES;
  }

  private boolean dated() {
    return !tests.get(0).statistics().computed().profiles().isEmpty();
  }

  private boolean bounded() {
    return definition.statistics().stream().anyMatch(statistic -> !statistic.bound().isEmpty());
  }

  private List<Distribution> tables() {
    return Tabulated.tables(tests.stream().flatMap(test -> test.outcomes().values().stream()));
  }

  /** The series that is tested, or else the dependent one. */
  private String subject(EquationOutcomes test) {
    return test.statistics().variables().names.get(0);
  }

  private List<String> header(EquationOutcomes test) {
    EquationSample sample = test.sample();
    List<String> lines =
        new ArrayList<>(
            List.of(eachSeries() ? "Series: " + subject(test) : SampleHeader.series(sample)));
    if (definition.subject() == Subject.KNOWN_RELATIONS) {
      lines.add("Known relations: " + test.statistics().relations());
    }
    lines.addAll(SampleHeader.terms(sample, definition.describe().apply(sample.deterministic())));
    test.statistics()
        .parameters()
        .forEach((parameter, value) -> lines.add("With " + parameter.describe(value)));
    lines.add(
        definition.correction().hasBandwidth()
            ? "Bandwidth: "
                + Numbers.counted(sample.lags() - 1, "autocovariance")
                + (test.statistics().spec().smoothing().window() == LagWindow.BARTLETT
                    ? ", with Bartlett's weights"
                    : "")
            : SampleHeader.lags(sample));
    lines.add(SampleHeader.span(sample));
    return lines;
  }

  /** A bootstrap gives two bounds one distribution. */
  private Map<TestStatistic, TestOutcome> shown(EquationOutcomes test) {
    Map<TestStatistic, TestOutcome> shown = new LinkedHashMap<>(test.outcomes());
    shown
        .keySet()
        .removeIf(each -> inference.resamples() && !each.equals(test.upper(each.onData())));
    return shown;
  }

  private String label(TestStatistic statistic) {
    return statistic.label()
        + (statistic.bound().isEmpty() || inference.resamples() ? "" : ", " + statistic.bound());
  }

  private static EquationTest.@Nullable Decision decision(
      EquationOutcomes test, String onData, double level) {
    String upper = test.upper(onData).name();
    return test.outcome(upper).hasPValue() ? test.decision(upper, level) : null;
  }

  private static String spell(EquationTest.@Nullable Decision decision) {
    return decision == null
        ? "none"
        : decision == EquationTest.Decision.ACCEPT ? "do not reject" : decision.toString();
  }

  private List<@Nullable Object> row(EquationOutcomes test, String name) {
    List<@Nullable Object> row =
        TestRow.of(name, 0, test.outcome(test.upper(name).name()), inference.method())
            .fields(definition.name());
    if (eachSeries()) {
      EquationSample sample = test.sample();
      Collections.addAll(
          row, subject(test), sample.observations(), sample.lags(), sample.lags() - 1);
    }
    test.breakDate(test.upper(name).name()).ifPresent(row::add);
    if (bounded()) {
      TestOutcome lower = test.outcome(test.bounds(name).get(0).name());
      row.addAll(TestRow.of(name, 0, lower, inference.method()).distribution());
      row.add(PValueReport.flag(lower.bound()));
      TestRows.LEVELS.forEach(level -> row.add(decision(test, name, level)));
    }
    return row;
  }
}
