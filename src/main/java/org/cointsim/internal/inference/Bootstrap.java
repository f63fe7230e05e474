package org.cointsim.internal.inference;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.engine.Blocks;
import org.cointsim.internal.engine.Experiment;
import org.cointsim.internal.engine.Ledger;
import org.cointsim.internal.engine.Ledgers;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.text.Numbers;

/** The bootstrap of some hypotheses on one data set, as an experiment with a ledger for each. */
public final class Bootstrap implements Experiment<Ledgers> {
  private static final long serialVersionUID = 1L;
  private static final int BLOCK_SIZE = 64;
  private static final int BITS = 12;

  /**
   * Finds the numbers that a test's statistics are read from, for a few samples at once. It serves
   * one thread.
   */
  @FunctionalInterface
  public interface Solver {
    /**
     * Solves the first {@code count} samples, each an array of series. One that cannot be solved
     * gets NaN first.
     */
    void solve(double[][][] samples, int count, double[][] results);
  }

  /** Makes a solver for each thread. */
  @FunctionalInterface
  public interface Solvers extends Serializable {
    /** A new solver. */
    Solver create();
  }

  /** Reads a statistic from a solver's results. */
  @FunctionalInterface
  public interface Reading extends Serializable {
    /** The statistic with an index among those of a hypothesis. */
    double of(double[] results, int statistic);
  }

  /**
   * One null hypothesis.
   *
   * @param name what messages call it
   * @param stream the number of its random stream, which is its own
   * @param samples its samples
   * @param tails the side on which each of its statistics rejects
   * @param reading its statistics
   */
  public record Hypothesis(
      String name, int stream, Resampler samples, List<Tail> tails, Reading reading)
      implements Serializable {
    /**
     * The p-values of a sample's results, from one block of draws. Throws {@link
     * ArithmeticException} if a draw cannot be solved.
     */
    public double[] pValues(double[] observed, Solver solver, Block block) {
      long[] beyond = new long[tails.size()];
      samples.draw(
          block,
          stream,
          solver,
          observed.length,
          results -> {
            if (Double.isNaN(results[0])) {
              throw new ArithmeticException(
                  "a bootstrap sample of " + name + " has collinear series");
            }
            for (int s = 0; s < beyond.length; s++) {
              beyond[s] += reaches(results, observed, s) ? 1 : 0;
            }
          });
      return Arrays.stream(beyond).mapToDouble(count -> pValue(count, block.size())).toArray();
    }

    /** Whether a draw's statistic is at least as extreme as the data's. */
    private boolean reaches(double[] results, double[] observed, int statistic) {
      return !tails
          .get(statistic)
          .rejects(reading.of(observed, statistic), reading.of(results, statistic));
    }
  }

  private final double[] observed;
  private final ArrayList<Hypothesis> hypotheses;
  private final Solvers solvers;

  /** Takes the results of the data themselves. */
  public Bootstrap(double[] observed, List<Hypothesis> hypotheses, Solvers solvers) {
    this.observed = observed;
    this.hypotheses = new ArrayList<>(hypotheses);
    this.solvers = solvers;
  }

  /** The p-value that a count of draws at or beyond the statistic gives. */
  static double pValue(long beyond, long draws) {
    return (beyond + 1.0) / (draws + 1);
  }

  /**
   * The outcome of each statistic of each hypothesis. There must be enough draws to reject at some
   * levels.
   */
  public List<List<TestOutcome>> run(Inference how, List<Double> levels, Consumer<String> notices) {
    levels.forEach(how::requireLevel);
    Ledgers tally =
        how.simulator()
            .track(
                how.draws(),
                progress ->
                    how.simulator()
                        .executor()
                        .run(this, Blocks.of(this, how.seed(), how.draws()), progress));
    List<List<TestOutcome>> outcomes = new ArrayList<>();
    for (Hypothesis each : hypotheses) {
      Ledger ledger = ledger(tally, each);
      if (ledger.failed() > how.draws() / 2) {
        throw new InvalidInputException(
            "most bootstrap samples of "
                + each.name
                + " are singular; use fewer lags or series, or another method");
      }
      if (ledger.failed() > 0) {
        notices.accept(
            Numbers.counted(ledger.failed(), "bootstrap sample")
                + " of "
                + each.name
                + " had collinear series, and the p-values rest on the others");
      }
      outcomes.add(
          IntStream.range(0, each.tails.size())
              .<TestOutcome>mapToObj(
                  s ->
                      new Resampled(
                          each.reading.of(observed, s),
                          each.tails.get(s),
                          ledger.count(s),
                          ledger.histogram(s).sample(),
                          how.seed()))
              .toList());
    }
    return outcomes;
  }

  @Override
  public int blockSize() {
    return BLOCK_SIZE;
  }

  @Override
  public Ledgers newTally() {
    return new Ledgers();
  }

  @Override
  public Worker<Ledgers> newWorker() {
    Solver solver = solvers.create();
    return (block, tally) -> {
      for (Hypothesis each : hypotheses) {
        Ledger ledger = ledger(tally, each);
        each.samples.draw(
            block, each.stream, solver, observed.length, results -> enter(results, each, ledger));
      }
    };
  }

  private void enter(double[] results, Hypothesis hypothesis, Ledger ledger) {
    if (!Double.isFinite(results[0])) {
      ledger.fail(0, "collinear series");
      return;
    }
    for (int s = 0; s < hypothesis.tails.size(); s++) {
      ledger.histogram(s).add(hypothesis.reading.of(results, s));
      if (hypothesis.reaches(results, observed, s)) {
        ledger.increment(s);
      }
    }
  }

  private static Ledger ledger(Ledgers tally, Hypothesis hypothesis) {
    return tally.get(
        hypothesis.stream,
        () ->
            new Ledger(
                hypothesis.tails.stream().mapToInt(tail -> BITS).toArray(),
                0,
                hypothesis.tails.size()));
  }
}
