package org.cointsim.internal.report;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;

/** The tables that the reports of tests share. */
public final class TestRows {
  /** The levels of the columns {@code cv10}, {@code cv5} and {@code cv1}. */
  public static final List<Double> LEVELS = List.of(0.1, 0.05, 0.01);

  public static final String COLUMNS =
      "test,statistic,hypothesis,value,p_value,cv10,cv5,cv1,df,method,bound";

  private TestRows() {}

  /** Some rows of a test or a model, as CSV and JSON have them. */
  public static Records records(String test, List<TestRow> rows) {
    Records records = new Records(COLUMNS);
    rows.forEach(row -> records.add(row.fields(test)));
    return records;
  }

  /** Those of some χ² tests of one hypothesis. */
  public static Records records(String model, int hypothesis, List<ChiSquaredTest> tests) {
    return records(model, Lists.map(tests, test -> TestRow.of(test, hypothesis)));
  }

  /** The heading of a printed table: some columns, and then those of {@link #cells}. */
  public static List<String> header(String... first) {
    return Lists.joined(List.of(first), List.of("p-value"), Lists.map(LEVELS, Numbers::percent));
  }

  /** A printed row: some cells, and then the statistic, its p-value and its critical values. */
  public static List<String> cells(TestOutcome outcome, String... first) {
    return Stream.of(
            Stream.of(first),
            Stream.of(Numbers.fixed(outcome.value(), 4), PValueReport.rounded(outcome)),
            LEVELS.stream()
                .map(outcome.distribution()::criticalValue)
                .map(value -> Numbers.fixed(value, Math.abs(value) < 1 ? 4 : 2)))
        .flatMap(cells -> cells)
        .toList();
  }

  /** Adds a table of what some statistics decide at each level. */
  public static <S> void addByLevel(
      Document document,
      String caption,
      List<Double> levels,
      List<S> statistics,
      Function<S, String> heading,
      BiFunction<S, Double, Object> decision) {
    document.grid(
        caption,
        Lists.led("level", Lists.map(statistics, heading)),
        Lists.map(
            levels,
            level ->
                Lists.led(
                    Numbers.percent(level),
                    Lists.map(statistics, each -> decision.apply(each, level).toString()))));
  }

  /** The same table for programs, whose last column has a name. */
  public static <S> Records byLevel(
      String column,
      List<Double> levels,
      List<S> statistics,
      BiFunction<S, Double, Object> decision) {
    Records records = new Records("statistic,level," + column);
    for (S statistic : statistics) {
      levels.forEach(level -> records.put(statistic, level, decision.apply(statistic, level)));
    }
    return records;
  }
}
