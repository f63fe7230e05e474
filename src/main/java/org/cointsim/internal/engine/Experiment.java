package org.cointsim.internal.engine;

import java.io.Serializable;
import java.util.function.Supplier;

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

  /** The stored form of its tally. One that runs only on this machine needs none. */
  default Codec<T> codec() {
    throw new UnsupportedOperationException("this experiment cannot be stored or sent");
  }

  /** One that runs only on this machine, and so may hold anything. */
  static <T extends Tally<T>> Experiment<T> local(
      int blockSize, Supplier<T> tallies, Supplier<Worker<T>> workers) {
    return new Experiment<>() {
      @Override
      public int blockSize() {
        return blockSize;
      }

      @Override
      public T newTally() {
        return tallies.get();
      }

      @Override
      public Worker<T> newWorker() {
        return workers.get();
      }
    };
  }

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
