package org.cointsim.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cointsim.dgp.Dgp;
import org.cointsim.inference.Method;
import org.cointsim.internal.dgp.Draws;
import org.cointsim.internal.dgp.Generator;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.inference.Bootstrap;
import org.cointsim.internal.study.procedure.Findings;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Sample;
import org.jspecify.annotations.Nullable;

/**
 * Draws a cell's samples a batch at a time, and shows each to every procedure. It serves one
 * thread.
 */
public final class CellRunner {
  private static final int BATCH = Procedure.BATCH;

  /** Added to a cell's stream for that of its replications' seeds. */
  private static final long SEEDS = 1L << 41;

  /** Receives what becomes of each replication in each procedure. */
  interface Listener {
    void found(int step, long replication, Findings findings, int[] kept);

    default void failed(int step, long replication, RuntimeException failure) {}
  }

  private final CellPlan plan;
  private final long stream;
  private final Generator generator;
  private final double[][][] series;
  private final @Nullable RuntimeException[] undrawn = new RuntimeException[BATCH];
  private final @Nullable RuntimeException[] failures = new RuntimeException[BATCH];
  private final long[] seeds = new long[BATCH];
  private final List<List<Sample>> samples = new ArrayList<>();
  private final List<Procedure.Evaluator> evaluators = new ArrayList<>();
  private final List<Findings[]> findings = new ArrayList<>();
  private final List<int[]> kept = new ArrayList<>();

  CellRunner(CellPlan plan) {
    this.plan = plan;
    Dgp dgp = plan.cell().dgp();
    stream = plan.cell().stream();
    generator = Generator.of(dgp, plan.cell().sampleSize(), plan.rows());
    series = new double[BATCH][dgp.names().size()][plan.rows()];
    for (CellPlan.Step step : plan.steps()) {
      List<String> names = step.columns().stream().map(dgp.names()::get).toList();
      samples.add(
          IntStream.range(0, BATCH)
              .mapToObj(
                  b ->
                      new Sample(
                          names,
                          step.columns().stream().map(i -> series[b][i]).toArray(double[][]::new),
                          step.rows(),
                          b))
              .toList());
      evaluators.add(step.plan().evaluators().create());
      Map<Method, Bootstrap> bootstraps = new HashMap<>();
      findings.add(
          Stream.generate(
                  () -> new Findings(step.plan().quantities().size(), step.kept(), bootstraps))
              .limit(BATCH)
              .toArray(Findings[]::new));
      kept.add(step.kept().stream().mapToInt(Integer::intValue).toArray());
    }
  }

  /** Runs a block, whose index counts within the cell. */
  void run(Block block, Listener listener) {
    Draws random = new Draws(block, stream);
    UniformRandomProvider seedStream = block.stream(stream + SEEDS);
    for (int done = 0; done < block.size(); done += BATCH) {
      int count = Math.min(BATCH, block.size() - done);
      for (int b = 0; b < count; b++) {
        seeds[b] = seedStream.nextLong();
        draw(random, b);
      }
      for (int step = 0; step < evaluators.size(); step++) {
        List<Sample> batch =
            count == BATCH ? samples.get(step) : samples.get(step).subList(0, count);
        evaluators.get(step).preview(batch);
        for (int b = 0; b < count; b++) {
          failures[b] = undrawn[b] == null ? evaluate(step, batch.get(b)) : undrawn[b];
        }
        for (int b = 0; b < count; b++) {
          report(step, b, block.index() * StudyExperiment.BLOCK_SIZE + done + b + 1, listener);
        }
      }
    }
  }

  private void draw(Draws random, int b) {
    undrawn[b] = null;
    try {
      generator.generate(random, series[b]);
    } catch (RuntimeException e) {
      undrawn[b] = e;
    }
  }

  private @Nullable RuntimeException evaluate(int step, Sample sample) {
    Findings found = findings.get(step)[sample.place()];
    found.clear();
    found.seed(seeds[sample.place()]);
    try {
      evaluators.get(step).evaluate(sample, found);
      return null;
    } catch (RuntimeException e) {
      return e;
    }
  }

  private void report(int step, int place, long replication, Listener listener) {
    RuntimeException failure = failures[place];
    Findings found = findings.get(step)[place];
    if (failure == null) {
      try {
        found.complete();
        Recorder.check(found, kept.get(step), plan.steps().get(step).plan().quantities());
      } catch (RuntimeException e) {
        failure = e;
      }
    }
    if (failure == null) {
      listener.found(step, replication, found, kept.get(step));
    } else {
      listener.failed(step, replication, failure);
    }
  }
}
