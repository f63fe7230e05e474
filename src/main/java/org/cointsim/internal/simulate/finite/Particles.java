package org.cointsim.internal.simulate.finite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.data.format.Limits;
import org.cointsim.internal.dgp.Draws;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.simulate.cell.Road;
import org.cointsim.internal.simulate.lanes.Kernel;
import org.cointsim.internal.simulate.plan.Run;
import org.cointsim.internal.simulate.plan.Samples;
import org.cointsim.internal.simulate.plan.Solver;
import org.cointsim.internal.table.FarTail;
import org.cointsim.internal.table.TableKey;

/**
 * One thread's runs of multilevel splitting, which needs nothing but a cell's statistic as a
 * function of its normals. Each round keeps the fifth of the samples that is furthest in the tail,
 * and grows each into five by moves that leave the normal law unchanged beyond the cut. Statistics
 * are signed so that the tail is the lower one.
 */
public final class Particles {
  /** The samples of a round. */
  public static final int SIZE = 1000;

  /** What a sample that is kept grows into. */
  public static final int COPIES = 5;

  /** The moves that are tried between one copy and the next. */
  private static final int MOVES = 4;

  /** The share of the moves that should be kept. */
  private static final double KEPT = 0.35;

  /** No table draws from this stream. */
  private static final long STREAM = 1L << 32;

  private final Gaussian process;
  private final Solver solver;
  private final Run.Reading reading;
  private final int sign;
  private final double[][][] shocks;
  private final double[] values = new double[SIZE];
  private final double[][][] tried;
  private final double[][][] samples;

  /** Prepares for a cell. */
  public Particles(FiniteSamples finite, TableKey key) {
    Road.Leg leg = finite.state(List.of(key));
    List<Gaussian.Walk> walks = finite.walks(key);
    int rows = leg.part().plan().like().rows;
    process = new Gaussian(walks, rows, true, false);
    solver =
        new Solver(
            List.of(
                new Solver.Part(
                    leg.part().plan(), IntStream.range(0, walks.size()).boxed().toList())),
            Kernel.current().vector());
    reading = leg.readings().get(0);
    sign = FarTail.sign(key.statistic().tail());
    shocks = new double[SIZE][process.streams][rows];
    tried = new double[Samples.MOST][process.streams][rows];
    samples = new double[Samples.MOST][walks.size()][rows];
  }

  /** Throws {@link InvalidInputException} unless some threads' samples of a cell fit in memory. */
  public static void requireRoom(FiniteSamples finite, TableKey key, int threads) {
    long numbers =
        (long) finite.walks(key).size() * finite.state(List.of(key)).part().plan().like().rows;
    Limits.requireMemory(
        "the far tail of " + key,
        3L * threads * SIZE * numbers * Double.BYTES / 2,
        "use fewer threads, series or rows");
  }

  /**
   * Runs some rounds. For each it returns the rising statistics that stopped there, each of which
   * has the probability 1 / (SIZE × COPIES^round). It ends early if no sample passes a cut.
   */
  public List<double[]> run(Block block, int rounds) {
    Draws draws = new Draws(block, STREAM);
    Arrays.fill(values, Double.POSITIVE_INFINITY);
    move(draws, 0, SIZE, 1, Double.POSITIVE_INFINITY);
    List<double[]> stopped = new ArrayList<>();
    double step = 0.5;
    for (int count = SIZE; ; ) {
      double[] sorted = Arrays.copyOf(values, count);
      Arrays.sort(sorted);
      double cut =
          stopped.size() == rounds - 1 ? sorted[0] : sorted[Math.min(SIZE / COPIES, count - 1)];
      int kept = keep(count, cut);
      stopped.add(Arrays.copyOfRange(sorted, kept, count));
      if (kept == 0) {
        return stopped;
      }
      // Steering within a round would let a sample's moves depend on its own position.
      step = Math.min(1, step * StrictMath.exp(2 * (grow(draws, kept, step, cut) - KEPT)));
      count = kept * COPIES;
    }
  }

  /** Brings the samples beyond a cut to the front, and counts them. */
  private int keep(int count, double cut) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (values[i] < cut) {
        double[][] spare = shocks[kept];
        shocks[kept] = shocks[i];
        shocks[i] = spare;
        values[kept++] = values[i];
      }
    }
    return kept;
  }

  /** Grows each of the first samples into a chain, and returns the share of the moves kept. */
  private double grow(Draws draws, int kept, double step, double cut) {
    int moved = 0;
    for (int first = 0; first < kept; first += Samples.MOST) {
      int count = Math.min(Samples.MOST, kept - first);
      for (int from = first; from < kept * COPIES; from += kept) {
        for (int i = from; from > first && i < from + count; i++) {
          values[i] = values[i - kept];
          for (int s = 0; s < shocks[i].length; s++) {
            System.arraycopy(shocks[i - kept][s], 0, shocks[i][s], 0, shocks[i][s].length);
          }
        }
        for (int m = 0; m < MOVES; m++) {
          moved += move(draws, from, from + count, step, cut);
        }
      }
    }
    return (double) moved / (kept * COPIES * MOVES);
  }

  /** Tries z′ = √(1 − s²) z + s e for some samples, and counts those that stay beyond a cut. */
  private int move(Draws draws, int from, int to, double step, double cut) {
    double stay = Math.sqrt(1 - step * step);
    int moved = 0;
    for (int first = from; first < to; first += Samples.MOST) {
      int count = Math.min(Samples.MOST, to - first);
      for (int b = 0; b < count; b++) {
        for (int s = 0; s < tried[b].length; s++) {
          draws.fillGaussian(tried[b][s], 0);
          mix(tried[b][s], step, shocks[first + b][s], stay);
        }
        process.shape(tried[b], samples[b]);
      }
      solver.start(Samples.of(samples, count));
      for (int b = 0; b < count; b++) {
        double value = statistic(b);
        if (value < cut) {
          double[][] spare = shocks[first + b];
          shocks[first + b] = tried[b];
          tried[b] = spare;
          values[first + b] = value;
          moved++;
        }
      }
    }
    return moved;
  }

  private static void mix(double[] fresh, double step, double[] old, double stay) {
    for (int t = 0; t < fresh.length; t++) {
      fresh[t] = step * fresh[t] + stay * old[t];
    }
  }

  /** A sample that has no statistic rejects nothing, and so lies outside every tail. */
  private double statistic(int place) {
    try {
      double value = sign * reading.of(solver.run(0, place));
      return Double.isFinite(value) ? value : Double.POSITIVE_INFINITY;
    } catch (InvalidInputException | ArithmeticException e) {
      return Double.POSITIVE_INFINITY;
    }
  }
}
