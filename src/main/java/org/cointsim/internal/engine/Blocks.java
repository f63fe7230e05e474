package org.cointsim.internal.engine;

import java.io.Serializable;

/**
 * The blocks of one run.
 *
 * @param seed its seed
 * @param replications its replications
 * @param blockSize the replications of a full block
 */
public record Blocks(long seed, long replications, int blockSize) implements Serializable {

  public Blocks {
    if (replications < 1 || blockSize < 1) {
      throw new IllegalArgumentException("no blocks of " + blockSize + " in " + replications);
    }
  }

  /** All the blocks that make up {@code replications} of an experiment. */
  public static Blocks of(Experiment<?> experiment, long seed, long replications) {
    return new Blocks(seed, replications, experiment.blockSize());
  }

  /** The block with an index. */
  public Block get(long index) {
    return new Block(seed, index, (int) Math.min(blockSize, replications - index * blockSize));
  }

  /** How many there are. */
  public long count() {
    return (replications - 1) / blockSize + 1;
  }
}
