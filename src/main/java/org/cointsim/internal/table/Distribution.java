package org.cointsim.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.engine.BinnedSample;
import org.cointsim.internal.engine.Probit;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.text.Numbers;
import org.cointsim.table.NullDistribution;
import org.cointsim.table.PValue;
import org.jspecify.annotations.Nullable;

/** One row of a table: a simulated null distribution, with its key and provenance. */
public final class Distribution implements NullDistribution {
  private final TableKey key;
  private final Provenance provenance;
  private final Quantiles stored;
  private final Quantiles reliable;
  private final double mean;
  private final double variance;
  private final @Nullable FarTail far;

  /** That tail's signed values, and the level below which they answer. */
  private final @Nullable Quantiles joined;

  private final double start;

  Distribution(
      TableKey key,
      Provenance provenance,
      Quantiles stored,
      double mean,
      double variance,
      @Nullable FarTail far) {
    this.key = key;
    this.provenance = provenance;
    this.stored = stored;
    this.reliable = stored.reliable(provenance.replications());
    this.mean = mean;
    this.variance = variance;
    this.far = far;
    joined = far == null ? null : far.joined(reliable, replications(), tail());
    start = far == null ? 0 : FarTail.start(replications());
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
        sample.variance(),
        null);
  }

  /** The same numbers, for a cell that has the same distribution. */
  public Distribution as(TableKey other) {
    return other.equals(key)
        ? this
        : new Distribution(other, provenance, stored, mean, variance, far);
  }

  /** The same with a far tail. */
  public Distribution with(FarTail tail) {
    return new Distribution(key, provenance, stored, mean, variance, tail);
  }

  /**
   * The distribution of a cell whose T lies between that of this cell and another's, with quantiles
   * that are linear in 1/T. It goes as far as both go.
   */
  public Distribution towards(Distribution other, TableKey between) {
    if (other.key.equals(key)) {
      return this;
    }
    double share =
        (1.0 / key.sampleSize() - 1.0 / between.sampleSize())
            / (1.0 / key.sampleSize() - 1.0 / other.key.sampleSize());
    BinaryOperator<double[]> mix =
        (a, b) ->
            IntStream.range(0, a.length).mapToDouble(i -> a[i] + share * (b[i] - a[i])).toArray();
    return new Distribution(
        between,
        replications() < other.replications() ? provenance : other.provenance,
        new Quantiles(
            stored.probabilities,
            mix.apply(stored.values, other.stored.values),
            mix.apply(stored.errors, other.stored.errors)),
        mean + share * (other.mean - mean),
        variance + share * (other.variance - variance),
        far == null || other.far == null || far.levels.length != other.far.levels.length
            ? null
            : new FarTail(
                far.levels,
                mix.apply(far.values, other.far.values),
                mix.apply(far.errors, other.far.errors),
                Math.min(far.runs, other.far.runs)));
  }

  /** Its far tail, if that was followed. */
  public Optional<FarTail> far() {
    return Optional.ofNullable(far);
  }

  /** How that was found, in words. */
  public Optional<String> splitting() {
    return far()
        .map(
            tail ->
                "below the level "
                    + Numbers.exact(start)
                    + ", from "
                    + tail.runs
                    + " runs of splitting");
  }

  /** The rising levels that it stores and can report. */
  public List<Double> levels() {
    return Stream.concat(
            Stream.ofNullable(joined).flatMap(tail -> Arrays.stream(tail.probabilities).boxed()),
            Levels.reportable(replications()).stream().filter(level -> level >= start))
        .distinct()
        .toList();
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
    return joined != null && isFar(joined, level)
        ? FarTail.sign(tail()) * joined.quantile(level)
        : reliable.quantile(probabilityBelow(level));
  }

  @Override
  public boolean rejects(double statistic, double level) {
    return tail().rejects(statistic, criticalValue(level));
  }

  @Override
  public double standardError(double level) {
    return joined != null && isFar(joined, level)
        ? joined.standardError(level)
        : reliable.standardError(probabilityBelow(level));
  }

  @Override
  public PValue pValue(double statistic) {
    if (!Double.isFinite(statistic)) {
      throw new InvalidInputException("a statistic must be a finite number, not " + statistic);
    }
    if (joined != null
        && FarTail.sign(tail()) * statistic
            < joined.values[joined.values.length - FarTail.SHARED]) {
      return joined.below(FarTail.sign(tail()) * statistic);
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

  private boolean isFar(Quantiles tail, double level) {
    Levels.requireValid(level);
    if (level < tail.probabilities[0]) {
      throw new InvalidInputException(
          "the tail of this table ends at the level "
              + Numbers.exact(tail.probabilities[0])
              + "; choose a less extreme level, or simulate it again with the level "
              + Numbers.exact(level));
    }
    return level < start;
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
