package org.cointsim.internal.inference;

import java.util.List;
import java.util.function.Supplier;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.Road;

/**
 * A null hypothesis that can be bootstrapped. It carries its own null, and its own statistics.
 *
 * @param name what messages call it
 * @param stream the number of its random stream
 * @param process the estimates under it
 * @param data the variables that the process was fitted to
 * @param observed the statistics of those
 * @param tails the side on which each rejects
 * @param statistics how they are found in other samples
 */
@SuppressWarnings("ArrayRecordComponent")
public record Hypothesis(
    String name,
    int stream,
    NullProcess process,
    Variables data,
    double[] observed,
    List<Tail> tails,
    Statistics statistics) {
  /** The same hypothesis of another sample. */
  public Hypothesis of(NullProcess fit, Variables sample, double[] found) {
    return new Hypothesis(name, stream, fit, sample, found, tails, statistics);
  }

  /**
   * How some statistics are found in samples like the data.
   *
   * @param key equal for those that may share a solver, as a study's replications do
   * @param plan gives each thread its own plan
   */
  public record Statistics(Object key, Supplier<Road.Leg> plan) {}
}
