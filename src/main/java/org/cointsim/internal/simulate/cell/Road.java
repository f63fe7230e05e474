package org.cointsim.internal.simulate.cell;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Run;
import org.cointsim.internal.simulate.plan.Samples;
import org.cointsim.internal.simulate.plan.Solver;

/**
 * The road from a block's random numbers to its statistics: a process makes samples, and a solver
 * finds each one's statistics. A finite-sample table, a bootstrap and a caller's own table differ
 * only in the process, the plans and what they tally. It serves one thread.
 */
public final class Road {
  /** Makes the samples of a null hypothesis. */
  public interface Process {
    /** What gives a block's samples in turn, as many as it is asked for. */
    IntFunction<Samples> start(Block block);

    /** The most that it gives at once. */
    default int batch() {
      return Samples.MOST;
    }
  }

  /**
   * Some statistics of one plan.
   *
   * @param cells the number under which each is tallied
   */
  public record Leg(Solver.Part part, List<Run.Reading> readings, List<Integer> cells) {
    /** Those of a plan that takes the samples as they come, numbered from 0. */
    public Leg(Plan plan, List<Run.Reading> readings) {
      this(new Solver.Part(plan), readings, IntStream.range(0, readings.size()).boxed().toList());
    }
  }

  private final Solver solver;
  private final Run.Reading[][] readings;
  private final int[][] cells;
  private final double[][] values;

  /** Prepares for some plans that take the same samples. */
  public Road(List<Leg> legs, boolean vector) {
    solver = new Solver(legs.stream().map(Leg::part).toList(), vector);
    readings =
        legs.stream()
            .map(leg -> leg.readings.toArray(Run.Reading[]::new))
            .toArray(Run.Reading[][]::new);
    cells =
        legs.stream()
            .map(leg -> leg.cells.stream().mapToInt(cell -> cell).toArray())
            .toArray(int[][]::new);
    values =
        new double[legs.stream().mapToInt(leg -> leg.cells.size()).max().orElseThrow()]
            [Samples.MOST];
  }

  /** The sampler of a table, in which no sample may fail. */
  public Sampler from(Process process) {
    return (block, sink) ->
        run(
            process,
            block,
            sink,
            (failure, sample) -> {
              throw failure;
            });
  }

  /**
   * Sends a block's statistics to a sink, in order. A sample that lacks any of a plan's statistics
   * goes to {@code failures} instead, with its place in the block.
   */
  public void run(
      Process process, Block block, Sampler.Sink sink, ObjIntConsumer<RuntimeException> failures) {
    IntFunction<Samples> batches = process.start(block);
    for (int done = 0; done < block.size(); done += process.batch()) {
      Samples batch = batches.apply(Math.min(process.batch(), block.size() - done));
      solver.start(batch);
      for (int leg = 0; leg < cells.length; leg++) {
        int found = 0;
        for (int place = 0; place < batch.count(); place++) {
          try {
            read(leg, solver.run(leg, place), found);
            found++;
          } catch (InvalidInputException | ArithmeticException e) {
            failures.accept(e, done + place);
          }
        }
        for (int s = 0; s < cells[leg].length; s++) {
          sink.accept(cells[leg][s], values[s], 0, found);
        }
      }
    }
  }

  /** Takes a batch of samples from any source. */
  public void start(Samples batch) {
    solver.start(batch);
  }

  /** The first plan's statistics in one of those. It throws if the sample lacks any. */
  public double[] statistics(int place) {
    read(0, solver.run(0, place), 0);
    double[] found = new double[readings[0].length];
    Arrays.setAll(found, s -> values[s][0]);
    return found;
  }

  private void read(int leg, Run run, int place) {
    for (int s = 0; s < readings[leg].length; s++) {
      double value = readings[leg][s].of(run);
      if (!Double.isFinite(value)) {
        throw new ArithmeticException("a simulated statistic is " + value);
      }
      values[s][place] = value;
    }
  }
}
