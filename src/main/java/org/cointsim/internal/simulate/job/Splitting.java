package org.cointsim.internal.simulate.job;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.engine.Experiment;
import org.cointsim.internal.engine.ForkJoinExecutor;
import org.cointsim.internal.engine.Job;
import org.cointsim.internal.engine.Tally;
import org.cointsim.internal.simulate.finite.Particles;
import org.cointsim.internal.table.FarTail;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.text.Numbers;

/**
 * Follows the tail of a finite-sample cell. A block is one run of {@link Particles}. The runs are
 * independent, so their mean estimates the tail's mass, and their spread its standard error.
 *
 * @param test the test
 * @param key the cell
 * @param decades the tail is followed down to ten to the minus this
 */
public record Splitting(TabulatedTest test, TableKey key, int decades) {
  /** Part of a cached tail's name. Any change to the digits needs a new one. */
  public static final int VERSION = 1;

  private static final int BISECTIONS = 80;

  /** What stopped in each round of each run. */
  private static final class Runs implements Tally<Runs> {
    private static final long serialVersionUID = 1L;
    private final TreeMap<Long, List<double[]>> rounds = new TreeMap<>();

    @Override
    public void merge(Runs other) {
      rounds.putAll(other.rounds);
    }

    /** Each run's estimate of the probability below a signed statistic. */
    private double[] below(double value) {
      return rounds.values().stream().mapToDouble(run -> below(run, value)).toArray();
    }

    private static double below(List<double[]> run, double value) {
      double sum = 0;
      for (int round = run.size() - 1; round >= 0; round--) {
        int place = Arrays.binarySearch(run.get(round), value);
        sum = sum / Particles.COPIES + (place < 0 ? -place - 1 : place);
      }
      return sum / Particles.SIZE;
    }

    private double quantile(double level) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (List<double[]> run : rounds.values()) {
        low = Math.min(low, run.get(run.size() - 1)[0]);
        high = Math.max(high, run.get(0)[0]);
      }
      for (int step = 0; step < BISECTIONS; step++) {
        double middle = (low + high) / 2;
        if (Arrays.stream(below(middle)).sum() < level * rounds.size()) {
          low = middle;
        } else {
          high = middle;
        }
      }
      return high;
    }

    /** The relative error of the mass beyond a quantile, times the quantile's slope in log p. */
    private double error(double level) {
      double[] each = below(quantile(level));
      double mean = Arrays.stream(each).sum() / each.length;
      double squares = Arrays.stream(each).map(p -> (p / mean - 1) * (p / mean - 1)).sum();
      return Math.sqrt(squares / each.length / (each.length - 1))
          * (quantile(2 * level) - quantile(level / 2))
          / StrictMath.log(4);
    }
  }

  /** The runs that go with a table of some replications. */
  public static int runs(long replications) {
    return (int) Math.max(16, Math.min(1000, replications / 10_000));
  }

  /** The tail, from some runs. Throws {@link InvalidInputException} if it ends too soon. */
  public FarTail run(ForkJoinExecutor executor, long seed, int runs, LongConsumer progress) {
    Runs tally =
        executor.run(
            new Job<>(Experiment.local(1, Runs::new, this::newWorker), seed, runs), progress);
    double[] levels = FarTail.levels(decades);
    double[] values = Arrays.stream(levels).map(tally::quantile).toArray();
    for (int i = 1; i < levels.length; i++) {
      if (!(values[i] < values[i - 1])) {
        throw new InvalidInputException(
            "the tail of "
                + key
                + " cannot be followed beyond "
                + Numbers.exact(levels[i - 1])
                + ", where the statistic takes no more distinct values; choose a less extreme level, or a longer sample");
      }
    }
    int sign = FarTail.sign(key.statistic().tail());
    return new FarTail(
        levels,
        Arrays.stream(values).map(value -> sign * value).toArray(),
        Arrays.stream(levels).map(tally::error).toArray(),
        runs);
  }

  private Experiment.Worker<Runs> newWorker() {
    Particles particles = new Particles(test.finite(), key);
    // At least a fifth of the last round lies beyond the smallest level.
    int rounds = (int) Math.ceil(decades / Math.log10(Particles.COPIES));
    return (block, tally) -> tally.rounds.put(block.index(), particles.run(block, rounds));
  }
}
