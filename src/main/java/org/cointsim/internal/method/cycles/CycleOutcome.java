package org.cointsim.internal.method.cycles;

import java.util.Optional;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.CommonCycles;

/**
 * A test of a number of cycles. Its limit is that of {@link LargestRoots}.
 *
 * @param name its name
 * @param nullHypothesis the null and the alternative, in words
 * @param value the statistic
 * @param rows the rows of the limit's matrix
 * @param columns its columns
 * @param count the eigenvalues that are added up
 */
record CycleOutcome(
    String name, String nullHypothesis, double value, int rows, int columns, int count)
    implements CommonCycles.Outcome {
  /** A χ² test, whose matrix is one row. */
  static CycleOutcome of(ChiSquaredTest test) {
    return new CycleOutcome(
        test.name(), test.nullHypothesis(), test.value(), 1, test.degreesOfFreedom(), 1);
  }

  @Override
  public Optional<ChiSquaredTest> chiSquared() {
    return count == rows
        ? Optional.of(new ChiSquaredTest(name, nullHypothesis, value, rows * columns))
        : Optional.empty();
  }

  @Override
  public double pValue() {
    return LargestRoots.of(rows, columns, count).pValue(value);
  }

  @Override
  public double criticalValue(double level) {
    return LargestRoots.of(rows, columns, count).criticalValue(level);
  }
}
