package org.cointsim.internal.simulate.job;

import java.util.Arrays;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.engine.Histograms;
import org.cointsim.internal.simulate.cell.Sampler;

/**
 * Counts a sampler's statistics in the histograms at some places. It holds a block's values until
 * the block ends, so that each histogram is brought into the processor's cache once a block, and
 * not once for every few vectors.
 */
final class BlockCounter implements Sampler.Sink {
  private static final int ROOM = TableExperiment.BLOCK_SIZE;

  private final Sampler sampler;
  private final int[] places;
  private final double[] doubles;
  private final float[] floats;
  private final int[] heldDoubles;
  private final int[] heldFloats;

  BlockCounter(Sampler sampler, int[] places) {
    this.sampler = sampler;
    this.places = places;
    doubles = new double[places.length * ROOM];
    floats = new float[places.length * ROOM];
    heldDoubles = new int[places.length];
    heldFloats = new int[places.length];
  }

  /** Samples a block, and adds its statistics to a tally. */
  void run(Block block, Histograms tally) {
    Arrays.fill(heldDoubles, 0);
    Arrays.fill(heldFloats, 0);
    sampler.sample(block, this);
    for (int cell = 0; cell < places.length; cell++) {
      tally.get(places[cell]).add(doubles, cell * ROOM, heldDoubles[cell]);
      tally.get(places[cell]).add(floats, cell * ROOM, heldFloats[cell]);
    }
  }

  @Override
  public void accept(int cell, double[] values, int from, int count) {
    System.arraycopy(values, from, doubles, cell * ROOM + heldDoubles[cell], count);
    heldDoubles[cell] += count;
  }

  @Override
  public void accept(int cell, float[] values, int from, int count) {
    System.arraycopy(values, from, floats, cell * ROOM + heldFloats[cell], count);
    heldFloats[cell] += count;
  }
}
