package org.cointsim.internal.study;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** What a study can say of a quantity, in the order of the output. */
public enum Measure {
  REJECTION_RATE("a test with critical values or p-values"),
  ACCEPTANCE_RATE("a test with two bounds"),
  INCONCLUSIVE_RATE("a test with two bounds"),
  SIZE_ADJUSTED_POWER("a test, in a scenario beside one that is named null or by null_scenario"),
  SELECTION_RATE(
      "a test of each rank or number of cycles in turn, from the lowest, and without warp"),
  BIAS("an estimate whose true value the process or the key truth gives"),
  RMSE("an estimate whose true value the process or the key truth gives"),
  COVERAGE(
      "an estimate with a standard error, whose true value the process or the key truth gives"),
  MEAN("a statistic or an estimate"),
  QUANTILE("a statistic or an estimate"),
  STANDARD_DEVIATION("a statistic or an estimate"),
  MEDIAN_BIAS("an estimate whose true value the process or the key truth gives");

  /** Those that a study gives unless it is told which. */
  static final List<Measure> USUAL = List.copyOf(EnumSet.range(REJECTION_RATE, QUANTILE));

  /** Why something may lack it. */
  final String needs;

  Measure(String subject) {
    needs = "it needs " + subject;
  }

  /** The name in configs and in the output. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
