package org.cointsim.internal.engine;

import java.io.Serializable;

/**
 * Consecutive blocks of one run: all of it, or the part that one machine or one stretch between
 * checkpoints takes.
 *
 * @param seed the seed of the whole run
 * @param replications the replications of the whole run
 * @param blockSize the replications of a full block
 * @param from the index of the first block
 * @param to the index after the last block
 */
public record Blocks(long seed, long replications, int blockSize, long from, long to)
    implements Serializable {
  public Blocks {
    if (replications < 1
        || blockSize < 1
        || from < 0
        || from > to
        || to > count(replications, blockSize)) {
      throw new IllegalArgumentException(
          "no blocks " + from + " to " + to + " in " + replications + " replications");
    }
  }

  /** All the blocks that make up {@code replications} of an experiment. */
  public static Blocks of(Experiment<?> experiment, long seed, long replications) {
    int size = experiment.blockSize();
    return new Blocks(seed, replications, size, 0, count(replications, size));
  }

  /** The blocks of the same run from index {@code first} up to, but not including, {@code end}. */
  public Blocks range(long first, long end) {
    return new Blocks(seed, replications, blockSize, first, end);
  }

  /** The block with an index. */
  public Block get(long index) {
    return new Block(seed, index, (int) Math.min(blockSize, replications - index * blockSize));
  }

  private static long count(long replications, int blockSize) {
    return (replications - 1) / blockSize + 1;
  }
}
