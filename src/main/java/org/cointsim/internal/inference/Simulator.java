package org.cointsim.internal.inference;

import java.util.List;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.cointsim.internal.engine.ForkJoinExecutor;
import org.cointsim.internal.engine.Job;
import org.cointsim.internal.engine.Tally;
import org.cointsim.internal.simulate.finite.Particles;
import org.cointsim.internal.simulate.job.Splitting;
import org.cointsim.internal.simulate.job.TableExperiment;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.simulate.lanes.Kernel;
import org.cointsim.internal.table.Distribution;

/**
 * Runs table simulations in view of the user.
 *
 * @param executor where the blocks run
 * @param observer who is told of progress, and of a fall back to the plain kernel
 */
public record Simulator(ForkJoinExecutor executor, Observer observer) {
  /** The distributions of an experiment's cells, in order. */
  public List<Distribution> run(TableExperiment experiment) {
    experiment.requireKernel();
    return experiment.layout().rows(run(experiment.job()));
  }

  /** The tally of any job. */
  public <T extends Tally<T>> T run(Job<T> job) {
    return track(job.replications(), progress -> executor.run(job, progress));
  }

  /** A finite-sample table with its tail followed down to ten to the minus some power. */
  public Distribution follow(TabulatedTest test, Distribution row, int decades) {
    int runs = Splitting.runs(row.replications());
    Particles.requireRoom(test.finite(), row.key(), Math.min(runs, executor.threads()));
    observer.progress(
        "following the tail of " + row.key() + " down to 1e-" + decades + " by splitting");
    Splitting splitting = new Splitting(test, row.key(), decades);
    return row.with(
        observer.track(
            runs, "run", progress -> splitting.run(executor, row.seed(), runs, progress)));
  }

  /** Runs any simulation on this machine, as {@link Observer#track} does. */
  public <T> T track(long replications, Function<LongConsumer, T> work) {
    if (!Kernel.current().vector()) {
      observer.notice("using the much slower " + Kernel.current());
    }
    return observer.track(replications, work);
  }
}
