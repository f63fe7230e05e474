package org.cointsim.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.CommonCycles;
import org.cointsim.inference.Method;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.report.format.Records;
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

  public TestRows(String test) {
    this(test, Method.ASYMPTOTIC);
  }

  public TestRows(String test, Method method) {
    this.test = test;
    this.method = method;
  }

  public void add(Enum<?> statistic, int hypothesis, TestOutcome outcome) {
    List<@Nullable Object> row =
        new ArrayList<>(List.of(test, statistic, hypothesis, outcome.value(), outcome.pValue()));
    LEVELS.forEach(level -> row.add(outcome.distribution().criticalValue(level)));
    Collections.addAll(row, null, method, PValueReport.flag(outcome.bound()));
    records.add(row);
  }

  public void add(ChiSquaredTest outcome, int hypothesis) {
    List<@Nullable Object> row =
        new ArrayList<>(
            List.of(test, outcome.name(), hypothesis, outcome.value(), outcome.pValue()));
    LEVELS.forEach(level -> row.add(outcome.criticalValue(level)));
    Collections.addAll(row, outcome.degreesOfFreedom(), ASYMPTOTIC, null);
    records.add(row);
  }

  public void add(CommonCycles.Outcome outcome, int hypothesis) {
    List<@Nullable Object> row =
        new ArrayList<>(
            List.of(test, outcome.name(), hypothesis, outcome.value(), outcome.pValue()));
    LEVELS.forEach(level -> row.add(outcome.criticalValue(level)));
    Collections.addAll(
        row,
        outcome.chiSquared().map(ChiSquaredTest::degreesOfFreedom).orElse(null),
        ASYMPTOTIC,
        null);
    records.add(row);
  }

  public Records records() {
    return records;
  }
}
