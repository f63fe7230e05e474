package org.cointsim.internal.dgp;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.cointsim.internal.engine.Block;
import org.junit.jupiter.api.Test;

class DrawsTest {
  @Test
  void aRunOfNormalsIsWhatTheLibraryDrawsOneByOne() {
    Block block = new Block(3, 1, 1);
    Draws draws = new Draws(block, 5);
    ZigguratSampler.NormalizedGaussian library =
        ZigguratSampler.NormalizedGaussian.of(block.stream(5));
    for (int length = 0; length < 400; length++) {
      double[] run = new double[length];
      draws.fillGaussian(run, 0);

      assertThat(run).containsExactly(library.samples(length).toArray());
    }
  }
}
