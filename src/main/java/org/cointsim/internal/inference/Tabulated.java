package org.cointsim.internal.inference;

import java.util.List;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.table.Distribution;
import org.cointsim.table.NullDistribution;
import org.cointsim.table.PValue;

/**
 * A statistic beside a distribution.
 *
 * @param value the statistic
 * @param distribution the distribution
 * @param hasPValue whether that describes it in this sample
 */
public record Tabulated(double value, NullDistribution distribution, boolean hasPValue)
    implements TestOutcome {
  @Override
  public double pValue() {
    if (!hasPValue) {
      throw new InvalidInputException(
          "this statistic has no p-value in this sample, as the notices explain; use another");
    }
    return TestOutcome.super.pValue();
  }

  @Override
  public PValue.Bound bound() {
    return hasPValue ? TestOutcome.super.bound() : PValue.Bound.NONE;
  }

  @Override
  public boolean rejects(double level) {
    return hasPValue && TestOutcome.super.rejects(level);
  }

  /** The tables behind some outcomes; none for those of a bootstrap. */
  public static List<Distribution> tables(Stream<TestOutcome> outcomes) {
    return outcomes
        .map(TestOutcome::distribution)
        .filter(Distribution.class::isInstance)
        .map(Distribution.class::cast)
        .toList();
  }
}
