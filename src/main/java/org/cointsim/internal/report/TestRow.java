package org.cointsim.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.VarianceRatioTest;
import org.cointsim.inference.Method;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.text.Lists;
import org.cointsim.table.PValue;
import org.jspecify.annotations.Nullable;

/**
 * One statistic of a test on data, as every format shows it.
 *
 * @param statistic its name
 * @param hypothesis the rank or number of cycles under the null, or else the null in words
 * @param value its value
 * @param pValue its p-value, if it has one
 * @param criticalValue its critical value at a level, if it has one
 * @param freedom its degrees of freedom, if it has some
 * @param method how its distribution was found
 * @param bound whether the p-value is only a bound
 */
public record TestRow(
    String statistic,
    Object hypothesis,
    double value,
    @Nullable Double pValue,
    DoubleFunction<@Nullable Double> criticalValue,
    @Nullable Integer freedom,
    Method method,
    PValue.Bound bound) {

  /** A test whose distribution is simulated. */
  public static TestRow of(
      String statistic, Object hypothesis, TestOutcome outcome, Method method) {
    return new TestRow(
        statistic,
        hypothesis,
        outcome.value(),
        outcome.hasPValue() ? outcome.pValue() : null,
        outcome.distribution()::criticalValue,
        null,
        method,
        outcome.bound());
  }

  /** A χ² test. */
  public static TestRow of(ChiSquaredTest test, Object hypothesis) {
    return asymptotic(
        test.name(),
        hypothesis,
        test.value(),
        test.pValue(),
        test::criticalValue,
        test.degreesOfFreedom());
  }

  /** An F test, with its numerator's degrees of freedom. */
  public static TestRow of(VarianceRatioTest test, Object hypothesis) {
    return asymptotic(
        test.name(),
        hypothesis,
        test.value(),
        test.pValue(),
        test::criticalValue,
        test.degreesOfFreedom());
  }

  /** A test whose distribution has a formula. */
  public static TestRow asymptotic(
      String statistic,
      Object hypothesis,
      double value,
      double p,
      DoubleFunction<@Nullable Double> critical,
      @Nullable Integer freedom) {
    return new TestRow(
        statistic, hypothesis, value, p, critical, freedom, Method.ASYMPTOTIC, PValue.Bound.NONE);
  }

  /** Its fields under {@link TestRows#COLUMNS}, and then some more, in a list that can grow. */
  public List<@Nullable Object> fields(String test, @Nullable Object... more) {
    List<@Nullable Object> row = new ArrayList<>(List.of(test, statistic, hypothesis, value));
    row.addAll(distribution());
    Collections.addAll(row, freedom, method, PValueReport.flag(bound));
    Collections.addAll(row, more);
    return row;
  }

  /** The fields of its p-value and its critical values. */
  public List<@Nullable Object> distribution() {
    return Lists.joined(Arrays.asList(pValue), Lists.map(TestRows.LEVELS, criticalValue::apply));
  }
}
