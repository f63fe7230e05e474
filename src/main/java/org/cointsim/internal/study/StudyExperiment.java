package org.cointsim.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.engine.Codec;
import org.cointsim.internal.engine.Experiment;
import org.cointsim.internal.engine.Job;
import org.cointsim.internal.engine.Ledger;
import org.cointsim.internal.engine.Ledgers;
import org.cointsim.internal.inference.Simulator;
import org.cointsim.internal.study.procedure.Findings;
import org.jspecify.annotations.Nullable;

/**
 * A study as one experiment. Its blocks go through the cells in turn, so a thread holds the scratch
 * memory of one cell at a time.
 */
public final class StudyExperiment implements Experiment<Ledgers> {
  private static final long serialVersionUID = 1L;

  /**
   * Part of every study's identity. Other draws or tallies need a new option, and not a new number
   * here.
   */
  public static final int VERSION = 1;

  /** Whole batches, and still a short wait where each replication is a bootstrap. */
  static final int BLOCK_SIZE = 40;

  private final StudyLayout layout;
  private final ArrayList<CellPlan> plans;

  StudyExperiment(StudyLayout layout, List<CellPlan> plans) {
    this.layout = layout;
    this.plans = new ArrayList<>(plans);
  }

  /**
   * Finds the tables and checks every cell. Throws {@link InvalidInputException} if one cannot run.
   */
  public static StudyExperiment of(StudySpec spec) {
    return Planner.plan(spec);
  }

  /** What its tally is reported with. */
  public StudyLayout layout() {
    return layout;
  }

  /** The job of running all of it, with a section for each cell. */
  public Job<Ledgers> job() {
    return new Job<>(this, layout.seed(), plans.size(), layout.replications());
  }

  @Override
  public Codec<Ledgers> codec() {
    return new Ledgers.Stored();
  }

  /** What decides its digits, apart from the options that its procedures were made from. */
  public Map<String, String> identity() {
    return StudyIdentity.of(layout, plans);
  }

  /** Runs all of it. */
  public StudyResult run(Simulator simulator) {
    return new StudyResult(layout, simulator.run(job()));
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
    return newWorker(cell -> (step, replication, findings, kept) -> {});
  }

  /** A worker that also tells what it finds to each cell's listener. */
  Worker<Ledgers> newWorker(IntFunction<CellRunner.Listener> listeners) {
    return new Worker<>() {
      private @Nullable CellWorker current;

      @Override
      public void run(Block block, Ledgers tally) {
        int cell = (int) (block.index() / blocksInACell());
        long index = block.index() % blocksInACell();
        if (current == null || current.cell != cell) {
          current = new CellWorker(cell, listeners.apply(cell));
        }
        current.run(new Block(block.seed(), index, block.size()), tally);
      }
    };
  }

  CellPlan plan(int cell) {
    return plans.get(cell);
  }

  long blocksInACell() {
    return (layout.replications() - 1) / BLOCK_SIZE + 1;
  }

  private final class CellWorker implements CellRunner.Listener {
    private final int cell;
    private final CellRunner runner;
    private final Recorder[] recorders;
    private final Ledger[] ledgers;

    private final CellRunner.Listener other;

    CellWorker(int cell, CellRunner.Listener other) {
      this.other = other;
      this.cell = cell;
      runner = new CellRunner(plans.get(cell));
      recorders =
          layout.cells().get(cell).parts().stream()
              .map(part -> new Recorder(part, layout.questions().levels()))
              .toArray(Recorder[]::new);
      ledgers = new Ledger[recorders.length];
    }

    void run(Block block, Ledgers tally) {
      Arrays.setAll(
          ledgers, part -> tally.get(layout.ledger(cell, part), recorders[part]::newLedger));
      runner.run(block, this);
    }

    @Override
    public void found(int step, long replication, Findings findings, int[] kept) {
      other.found(step, replication, findings, kept);
      recorders[step].enter(findings, kept, ledgers[step]);
    }

    @Override
    public void failed(int step, long replication, RuntimeException failure) {
      // The JVM drops the messages of its own exceptions in hot code, so they would vary by run.
      boolean ours =
          failure instanceof InvalidInputException
              || failure instanceof ArithmeticException
              || failure instanceof IllegalStateException
              || failure instanceof IllegalArgumentException;
      ledgers[step].fail(
          replication, ours ? String.valueOf(failure.getMessage()) : failure.getClass().getName());
    }
  }
}
