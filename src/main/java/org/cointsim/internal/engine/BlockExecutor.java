package org.cointsim.internal.engine;

import java.util.function.LongConsumer;

/** Runs an experiment's blocks somewhere, and merges their tallies. */
public interface BlockExecutor {
  /**
   * Runs every one of {@code blocks} once.
   *
   * @param progress told how many more replications are done, possibly from several threads
   */
  <T extends Tally<T>> T run(Experiment<T> experiment, Blocks blocks, LongConsumer progress);
}
