package org.cointsim.internal.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cointsim.inference.EquationTest;
import org.cointsim.internal.engine.BinnedSample;
import org.cointsim.internal.engine.Ledger;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.study.procedure.Findings;
import org.cointsim.internal.study.procedure.Quantity;
import org.cointsim.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * One quantity of one procedure in one cell, after the run. Its measures need a replication that
 * did not fail.
 */
public final class Tallied {
  /** A quantile's error is too rough to report from fewer values. */
  private static final int FEWEST_FOR_QUANTILES = 10;

  /** A value of 1 − log p above this share of another is in its bin, or next to it. */
  private static final double SAME = 0.996;

  /** The lowest p-values are those up to this multiple of the smallest. */
  private static final int NEAR = 4;

  private static final double MOST_DRAWS = 1e7;

  /**
   * A Monte Carlo result.
   *
   * @param value the result
   * @param error its standard error, or NaN where too few replications are left to tell
   */
  public record Figure(double value, double error) {}

  private final StudyLayout.Part part;
  private final int index;
  private final Recorder recorder;
  private final Ledger ledger;
  private final long size;
  private @Nullable BinnedSample sample;

  Tallied(StudyLayout.Part part, int index, Recorder recorder, Ledger ledger) {
    this.part = part;
    this.index = index;
    this.recorder = recorder;
    this.ledger = ledger;
    size = recorder.entered(ledger, index);
  }

  /** The procedure's label. */
  public String procedure() {
    return part.label();
  }

  /** The quantity. */
  public Quantity quantity() {
    return part.quantities().get(index);
  }

  NullStatus status() {
    return part.nulls().get(index);
  }

  boolean selects() {
    return part.selects(index);
  }

  /** The replications that did not fail. */
  public long size() {
    return size;
  }

  /** The levels at which {@link #rejections} is known. */
  public List<Double> countedLevels() {
    return recorder.countedLevels();
  }

  /** How often a test rejects, or an interval misses, at a counted level. */
  public Figure rejections(double level) {
    if (quantity().kind() == Quantity.Kind.WARP) {
      return beyond(
          sample(), Recorder.surprises(ledger, index).sample(), 0, quantity().tail(), level);
    }
    return share(
        IntStream.rangeClosed(0, countedLevels().indexOf(level))
            .mapToLong(l -> ledger.count(recorder.bucket(index, l)))
            .sum());
  }

  /** The value with a probability below it. */
  public Figure quantile(double probability) {
    double value = centre() + sample().quantile(probability);
    double error = size < FEWEST_FOR_QUANTILES ? Double.NaN : sample().standardError(probability);
    // A histogram spreads a whole number over its bin.
    double bin = Math.max(1, Math.abs(value - centre())) / (1 << Recorder.BITS);
    if (quantity().kind() == Quantity.Kind.CHOICE && Math.abs(value - Math.rint(value)) <= bin) {
      return new Figure(Math.rint(value) + 0.0, error <= bin ? 0 : error);
    }
    return new Figure(value, error);
  }

  Figure medianBias() {
    Figure median = quantile(0.5);
    return new Figure(median.value - quantity().numbers().get(0), median.error);
  }

  /** Its error is by the delta method, with the kurtosis of the histogram. */
  Figure standardDeviation() {
    double deviation = mean().error * Math.sqrt(size);
    double spread = sample().kurtosis() - (size - 3.0) / (size - 1);
    return new Figure(
        deviation, deviation > 0 ? deviation * Math.sqrt(spread / size) / 2 : deviation);
  }

  Figure coverage(double level) {
    return share(size - Math.round(rejections(level).value * size));
  }

  public Figure decisions(EquationTest.Decision decision) {
    return share(ledger.count(recorder.bucket(index, Findings.DECISIONS.indexOf(decision))));
  }

  /** How often it is the first of its sequence to accept, at the user's level with an index. */
  long selections(int level) {
    return ledger.count(recorder.selections(index, level));
  }

  Figure share(long count) {
    double rate = (double) count / size;
    return new Figure(rate, size < 2 ? Double.NaN : Math.sqrt(rate * (1 - rate) / size));
  }

  Figure mean() {
    Figure distance = average(Recorder.Sum.FIRST, Recorder.Sum.SECOND);
    return new Figure(centre() + distance.value, distance.error);
  }

  Figure bias() {
    Figure distance = average(Recorder.Sum.FIRST, Recorder.Sum.SECOND);
    return new Figure(centre() - quantity().numbers().get(0) + distance.value, distance.error);
  }

  /** Its error is by the delta method. */
  Figure rmse() {
    Figure square = average(Recorder.Sum.ERROR_SECOND, Recorder.Sum.ERROR_FOURTH);
    double root = Math.sqrt(square.value);
    return new Figure(root, root > 0 ? square.error / (2 * root) : square.error);
  }

  /**
   * How often it lies beyond the critical value of another cell; by the p-values, if it has them.
   * The error counts that of the critical value too, as the cells are independent.
   */
  Figure powerAgainst(Tallied other, double level) {
    boolean byPValue = quantity().kind() == Quantity.Kind.P_VALUE;
    Tail tail = byPValue ? Tail.UPPER : quantity().tail();
    BinnedSample own = byPValue ? Recorder.surprises(ledger, index).sample() : sample();
    BinnedSample theirs =
        byPValue ? Recorder.surprises(other.ledger, other.index).sample() : other.sample();
    return beyond(own, theirs, byPValue ? 0 : other.centre() - centre(), tail, level);
  }

  /** The share of a sample beyond the critical value of another, with the errors of both. */
  private Figure beyond(
      BinnedSample own, BinnedSample theirs, double offset, Tail tail, double level) {
    DoubleUnaryOperator belowQuantile = p -> own.probabilityBelow(theirs.quantile(p) + offset);
    double probability = tail.probabilityBelow(level);
    double below = belowQuantile.applyAsDouble(probability);
    double power = tail == Tail.UPPER ? 1 - below : below;
    if (Math.min(size, theirs.size()) < FEWEST_FOR_QUANTILES) {
      return new Figure(power, Double.NaN);
    }
    // Taken over probabilities and not over values, as a bootstrap's p-values have gaps.
    double reach = 2 * Math.sqrt(level * (1 - level) / theirs.size());
    double shift =
        (belowQuantile.applyAsDouble(probability + reach)
                - belowQuantile.applyAsDouble(probability - reach))
            / 4;
    return new Figure(power, Math.sqrt(power * (1 - power) / size + shift * shift));
  }

  /**
   * Why its p-values give no critical value at a level, if clearly more than that share of them tie
   * at the smallest. The draws that would part them come from a power law through the lowest ones.
   */
  Optional<String> ties(double level) {
    if (quantity().kind() != Quantity.Kind.P_VALUE) {
      return Optional.empty();
    }
    BinnedSample surprises = Recorder.surprises(ledger, index).sample();
    double top = surprises.quantile(1);
    double tied = 1 - surprises.probabilityBelow(top * SAME);
    if (tied <= level + 3 * Math.sqrt(level * (1 - level) / size) + 1.0 / size) {
      return Optional.empty();
    }
    double smallest = StrictMath.exp(1 - top);
    double near = 1 - surprises.probabilityBelow(top - StrictMath.log(NEAR + 0.5));
    double draws =
        StrictMath.pow(tied / level, StrictMath.log(NEAR) / StrictMath.log(near / tied)) / smallest;
    return Optional.of(
        Numbers.fixed(100 * tied, 0)
            + "% of the p-values tie at their smallest value, about "
            + Numbers.significant(smallest, 1)
            + ", so they give no critical value at "
            + Numbers.percent(level)
            + "; "
            + (draws < MOST_DRAWS
                ? "give the test replications of roughly "
                    + Numbers.grouped((long) Double.parseDouble(Numbers.significant(draws, 1)))
                    + " or more, or "
                : "no feasible bootstrap would part them, so ")
            + "choose a method that rejects the null less often");
  }

  private Figure average(Recorder.Sum values, Recorder.Sum squares) {
    BigDecimal sum = values.of(ledger, index).value();
    BigDecimal mean = sum.divide(BigDecimal.valueOf(size), MathContext.DECIMAL128);
    double spread = squares.of(ledger, index).value().subtract(sum.multiply(mean)).doubleValue();
    return new Figure(
        mean.doubleValue(),
        size < 2 ? Double.NaN : Math.sqrt(Math.max(0, spread) / (size - 1) / size));
  }

  private double centre() {
    return part.centres().get(index);
  }

  private BinnedSample sample() {
    if (sample == null) {
      sample = Recorder.values(ledger, index).sample();
    }
    return sample;
  }
}
