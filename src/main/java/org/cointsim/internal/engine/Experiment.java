package org.cointsim.internal.engine;

import java.io.Serializable;

/**
 * An immutable description of what to simulate. It holds no scratch memory and no open resource, so
 * it can be serialised and sent to another machine.
 *
 * @param <T> what it keeps of its replications
 */
public interface Experiment<T extends Tally<T>> extends Serializable {
  /** The replications in a full block. Part of the experiment: changing it changes the draws. */
  int blockSize();

  /** A tally of no replications. */
  T newTally();

  /** A worker for one thread. */
  Worker<T> newWorker();

  /**
   * Runs blocks on one thread, reusing its scratch memory.
   *
   * @param <T> the experiment's tally
   */
  @FunctionalInterface
  interface Worker<T> {
    /** Adds a block to a tally. What is added may depend on the block alone. */
    void run(Block block, T tally);
  }
}
