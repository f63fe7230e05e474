package org.cointsim.internal.simulate.cell;

import java.util.List;
import java.util.stream.IntStream;
import org.cointsim.internal.engine.Block;

/** Draws a table's statistics, block by block. Holds scratch memory, so it serves one thread. */
public interface Sampler {
  /** Sends each cell's statistics for a block to {@code sink}, in the order of the replications. */
  void sample(Block block, Sink sink);

  /** The sampler that runs each of some others, which share out the cells. */
  static Sampler all(List<Sampler> samplers) {
    return (block, sink) -> samplers.forEach(sampler -> sampler.sample(block, sink));
  }

  /** Receives simulated statistics. */
  @FunctionalInterface
  interface Sink {
    /** Takes {@code count} values of cell number {@code cell}. The array is reused afterwards. */
    void accept(int cell, double[] values, int from, int count);

    /** Takes values of single precision. */
    default void accept(int cell, float[] values, int from, int count) {
      accept(
          cell,
          IntStream.range(from, from + count).mapToDouble(i -> values[i]).toArray(),
          0,
          count);
    }
  }
}
