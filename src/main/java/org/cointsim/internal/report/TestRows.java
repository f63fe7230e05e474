package org.cointsim.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.inference.Method;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Tests on data, as the rows that CSV and JSON share. */
public final class TestRows {
  /** The levels of the columns {@code cv10}, {@code cv5} and {@code cv1}. */
  public static final List<Double> LEVELS = List.of(0.1, 0.05, 0.01);

  public static final String ASYMPTOTIC = "asymptotic";

  public static final String COLUMNS =
      "test,statistic,hypothesis,value,p_value,cv10,cv5,cv1,df,method,bound";

  private final Records records = new Records(COLUMNS);
  private final String test;
  private final Method method;

  /** Starts the rows of a test or a model. */
  public TestRows(String test) {
    this(test, Method.ASYMPTOTIC);
  }

  /** The same, where the p-values come by some method. */
  public TestRows(String test, Method method) {
    this.method = method;
    this.test = test;
  }

  /** Adds a test. Its degrees of freedom are null unless it has some. */
  public void add(
      String statistic,
      Object hypothesis,
      double value,
      double pValue,
      DoubleUnaryOperator criticalValue,
      @Nullable Integer freedom) {
    List<@Nullable Object> row =
        new ArrayList<>(List.of(test, statistic, hypothesis, value, pValue));
    LEVELS.forEach(level -> row.add(criticalValue.applyAsDouble(level)));
    Collections.addAll(row, freedom, method, null);
    records.add(row);
  }

  /** Adds a χ² test. */
  public void add(ChiSquaredTest outcome, Object hypothesis) {
    add(
        outcome.name(),
        hypothesis,
        outcome.value(),
        outcome.pValue(),
        outcome::criticalValue,
        outcome.degreesOfFreedom());
  }

  /** The fields of a test whose distribution is simulated. */
  public static List<@Nullable Object> row(
      String test, String statistic, int hypothesis, TestOutcome outcome, Method method) {
    List<@Nullable Object> row =
        new ArrayList<>(List.of(test, statistic, hypothesis, outcome.value()));
    addDistribution(row, outcome);
    Collections.addAll(row, null, method, PValueReport.flag(outcome.bound()));
    return row;
  }

  /** Adds an outcome's p-value and critical values to a row. */
  public static void addDistribution(List<@Nullable Object> row, TestOutcome outcome) {
    row.add(outcome.hasPValue() ? outcome.pValue() : null);
    LEVELS.forEach(level -> row.add(outcome.distribution().criticalValue(level)));
  }

  /** The heading of a printed table: some columns, and then those of {@link #cells}. */
  public static List<String> header(String... first) {
    return Stream.of(Stream.of(first), Stream.of("p-value"), LEVELS.stream().map(Numbers::percent))
        .flatMap(cells -> cells)
        .toList();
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

  /** The rows so far. */
  public Records records() {
    return records;
  }
}
