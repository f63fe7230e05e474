package org.cointsim.inference;

import org.cointsim.table.NullDistribution;
import org.cointsim.table.PValue;

/** A statistic beside its simulated null distribution. For use, not for implementing. */
public interface TestOutcome {
  /** The statistic. */
  double value();

  /** Its null distribution. */
  NullDistribution distribution();

  /** Whether the distribution describes the statistic in this sample. If not, a notice says why. */
  default boolean hasPValue() {
    return true;
  }

  /**
   * The p-value, or the bound on it if {@link #bound} says so.
   *
   * @throws org.cointsim.InvalidInputException unless it {@link #hasPValue}
   */
  default double pValue() {
    return distribution().pValue(value()).value();
  }

  /** Whether the statistic lies beyond the table, and on which side the true p-value then is. */
  default PValue.Bound bound() {
    return distribution().pValue(value()).bound();
  }

  /** Whether the test rejects at a level, such as 0.05. */
  default boolean rejects(double level) {
    return distribution().rejects(value(), level);
  }
}
