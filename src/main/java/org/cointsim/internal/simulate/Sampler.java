package org.cointsim.internal.simulate;

import org.cointsim.engine.internal.Block;

/** Draws a table's statistics, block by block. Holds scratch memory, so it serves one thread. */
public interface Sampler {
  /** Sends each cell's statistics for a block to {@code sink}, in the order of the replications. */
  void sample(Block block, Sink sink);

  /** Receives simulated statistics. */
  @FunctionalInterface
  interface Sink {
    /** Takes {@code count} values of cell number {@code cell}. The array is reused afterwards. */
    void accept(int cell, double[] values, int from, int count);
  }
}
