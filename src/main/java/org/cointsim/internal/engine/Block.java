package org.cointsim.internal.engine;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.Philox4x64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/**
 * A run of consecutive replications, and the random numbers that belong to it.
 *
 * @param seed the seed of the whole run
 * @param index the block's number, from 0
 * @param size how many replications it holds; only a run's last block can be short
 */
public record Block(long seed, long index, int size) {
  /**
   * The block's random stream number {@code cell}, from its start. It depends on the seed, the cell
   * and the block's index, and on nothing else.
   *
   * <p>Philox, keyed by seed and cell and with the block in its counter, makes the 256 bits of
   * state of a xoshiro256++, which is several times faster and makes the draws.
   */
  public UniformRandomProvider stream(long cell) {
    return new XoShiRo256PlusPlus(state(cell));
  }

  /** The state from which that stream starts. */
  public long[] state(long cell) {
    UniformRandomProvider philox = new Philox4x64(new long[] {seed, cell, 0, 0, index, 0});
    return new long[] {philox.nextLong(), philox.nextLong(), philox.nextLong(), philox.nextLong()};
  }
}
