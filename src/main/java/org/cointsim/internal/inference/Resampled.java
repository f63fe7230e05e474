package org.cointsim.internal.inference;

import org.cointsim.InvalidInputException;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.engine.BinnedSample;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.table.Levels;
import org.cointsim.table.NullDistribution;
import org.cointsim.table.PValue;

/**
 * A statistic beside its bootstrap distribution. With B draws, of which b are as extreme, its
 * p-value is (b + 1) / (B + 1), and it rejects where that is at most the level.
 *
 * @param value the statistic
 * @param tail the side on which it rejects
 * @param beyond b
 * @param draws the draws
 * @param seed their seed
 */
record Resampled(double value, Tail tail, long beyond, BinnedSample draws, long seed)
    implements TestOutcome, NullDistribution {
  @Override
  public NullDistribution distribution() {
    return this;
  }

  @Override
  public double pValue() {
    return Bootstrap.pValue(beyond, draws.size());
  }

  @Override
  public boolean rejects(double level) {
    return pValue() <= checked(level);
  }

  /** The draw that has as many at or beyond it as the level allows. */
  @Override
  public double criticalValue(double level) {
    long allowed = (long) Math.floor(checked(level) * (draws.size() + 1) * (1 + 1e-12));
    double rank =
        Math.min(
            draws.size(), Math.max(1, tail == Tail.UPPER ? draws.size() + 1 - allowed : allowed));
    return draws.quantile((rank - 1.0 / 3) / (draws.size() + 1.0 / 3));
  }

  @Override
  public double standardError(double level) {
    return draws.standardError(tail.probabilityBelow(checked(level)));
  }

  @Override
  public PValue pValue(double statistic) {
    if (!Double.isFinite(statistic)) {
      throw new InvalidInputException("a statistic must be a finite number, not " + statistic);
    }
    long count =
        statistic == value
            ? beyond
            : Math.round(tail.probabilityBelow(draws.probabilityBelow(statistic)) * draws.size());
    double p = Bootstrap.pValue(count, draws.size());
    return new PValue(
        p,
        Math.sqrt(p * (1 - p) / draws.size()),
        count == 0 ? PValue.Bound.BELOW : PValue.Bound.NONE);
  }

  @Override
  public double mean() {
    return draws.mean();
  }

  @Override
  public double variance() {
    return draws.variance();
  }

  @Override
  public long replications() {
    return draws.size();
  }

  private static double checked(double level) {
    Levels.requireValid(level);
    return level;
  }

  @Override
  public boolean rejects(double statistic, double level) {
    return tail.rejects(statistic, criticalValue(level));
  }
}
