package org.cointsim.internal.engine;

import java.util.function.LongConsumer;

/** Runs a job's blocks somewhere, and delivers their tallies as it goes. */
public interface Engine {
  /**
   * Runs each block that an accumulator lacks, and enters it there.
   *
   * @param progress told how many more replications are done, possibly from several threads
   */
  <T extends Tally<T>> void fill(Accumulator<T> accumulator, LongConsumer progress);
}
