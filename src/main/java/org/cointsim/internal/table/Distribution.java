package org.cointsim.internal.table;

import org.cointsim.InvalidInputException;
import org.cointsim.internal.engine.BinnedSample;
import org.cointsim.internal.engine.Probit;
import org.cointsim.internal.model.Tail;
import org.cointsim.table.NullDistribution;
import org.cointsim.table.PValue;

/** One row of a table: a simulated null distribution, with its key and provenance. */
public final class Distribution implements NullDistribution {
  private final TableKey key;
  private final Provenance provenance;
  private final Quantiles stored;
  private final Quantiles reliable;
  private final double mean;
  private final double variance;

  Distribution(
      TableKey key, Provenance provenance, Quantiles stored, double mean, double variance) {
    this.key = key;
    this.provenance = provenance;
    this.stored = stored;
    this.reliable = stored.reliable(provenance.replications());
    this.mean = mean;
    this.variance = variance;
  }

  /** The distribution of a finished simulation. */
  public static Distribution of(TableKey key, Provenance provenance, BinnedSample sample) {
    return of(key, provenance, sample, provenance.replications());
  }

  /**
   * The same, on the grid of a run of {@code most} replications, so that it can share a file with
   * that run.
   */
  public static Distribution of(
      TableKey key, Provenance provenance, BinnedSample sample, long most) {
    if (sample.size() != provenance.replications()) {
      throw new IllegalStateException(key + " has " + sample.size() + " of " + provenance);
    }
    return new Distribution(
        key,
        provenance,
        Quantiles.of(sample, most).widened(provenance.gridError(key.column(Parameter.TRENDS))),
        sample.mean(),
        sample.variance());
  }

  /** The same numbers, for a cell that has the same distribution. */
  public Distribution as(TableKey other) {
    return other.equals(key) ? this : new Distribution(other, provenance, stored, mean, variance);
  }

  /** Which distribution this is. */
  public TableKey key() {
    return key;
  }

  /** How it was simulated. */
  public Provenance provenance() {
    return provenance;
  }

  /** The side on which the test rejects. */
  public Tail tail() {
    return key.statistic().tail();
  }

  Quantiles stored() {
    return stored;
  }

  @Override
  public double criticalValue(double level) {
    return reliable.quantile(probabilityBelow(level));
  }

  @Override
  public boolean rejects(double statistic, double level) {
    return tail().rejects(statistic, criticalValue(level));
  }

  @Override
  public double standardError(double level) {
    return reliable.standardError(probabilityBelow(level));
  }

  @Override
  public PValue pValue(double statistic) {
    if (!Double.isFinite(statistic)) {
      throw new InvalidInputException("a statistic must be a finite number, not " + statistic);
    }
    int last = reliable.values.length - 1;
    if (statistic > reliable.values[last]) {
      return beyond(Tail.UPPER);
    }
    if (statistic < reliable.values[0]) {
      return beyond(Tail.LOWER);
    }
    double probit = reliable.probit(statistic);
    return withError(
        Probit.probability(tail() == Tail.UPPER ? -probit : probit), PValue.Bound.NONE);
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double variance() {
    return variance;
  }

  @Override
  public long replications() {
    return provenance.replications();
  }

  @Override
  public long seed() {
    return provenance.seed();
  }

  @Override
  public String toString() {
    return key + ": " + provenance;
  }

  private double probabilityBelow(double level) {
    Levels.require(replications(), level);
    return tail().probabilityBelow(level);
  }

  /** The bound on the p-value of a statistic that lies off one end of the table. */
  private PValue beyond(Tail end) {
    return end == tail()
        ? withError(reliable.probabilities[0], PValue.Bound.BELOW)
        : withError(reliable.probabilities[reliable.values.length - 1], PValue.Bound.ABOVE);
  }

  private PValue withError(double p, PValue.Bound bound) {
    return new PValue(p, Math.sqrt(p * (1 - p) / replications()), bound);
  }
}
