package org.cointsim.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import org.cointsim.internal.engine.Block;
import org.cointsim.internal.simulate.cell.Sampler;

/** Collects what any sampler draws. */
public final class SamplerDraws {
  private SamplerDraws() {}

  /** A block's statistics, with a row for each cell. */
  public static double[][] draw(Sampler sampler, int cells, Block block) {
    double[][] values = new double[cells][block.size()];
    int[] filled = new int[cells];
    sampler.sample(
        block,
        (cell, source, from, count) -> {
          System.arraycopy(source, from, values[cell], filled[cell], count);
          filled[cell] += count;
        });
    assertThat(filled).containsOnly(block.size());
    return values;
  }
}
