package org.cointsim.internal.simulate.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.engine.Probit;
import org.junit.jupiter.api.Test;

class NormalsTest {
  private static final int WIDTH = Lanes.WIDTH;

  private static UniformRandomProvider seeds() {
    return new Block(1, 3, 256).stream(2);
  }

  /** Expected: the same generators and transform, written with NumPy 1.24. */
  @Test
  void drawsAreTheKnownOnes() {
    double[] pair = new double[2];
    new PlainNormals(seeds()).fill(pair, 0, 2);
    assertThat(pair)
        .containsExactly(new double[] {1.2073405500722736, -0.6388395671181709}, within(1e-14));
  }

  @Test
  void eachLaneDrawsWhatItsTwinDoes() {
    int count = 20_001;
    double[] lanes = new double[(count + 1) * WIDTH];
    Normals normals = new Normals();
    normals.reseed(seeds());
    normals.fill(lanes, 0, count);
    UniformRandomProvider seeds = seeds();
    for (int lane = 0; lane < WIDTH; lane++) {
      int first = lane;
      double[] plain = new double[count + 1];
      new PlainNormals(seeds).fill(plain, 0, count);
      assertThat(IntStream.range(0, count).mapToDouble(i -> lanes[first + i * WIDTH]).toArray())
          .containsExactly(Arrays.copyOf(plain, count), within(1e-13));
    }
  }

  @Test
  void drawsAreNormalIntoTheTails() {
    double[] draws = new double[2_000_000];
    new PlainNormals(seeds()).fill(draws, 0, draws.length);
    for (double z = -4; z <= 4; z += 0.5) {
      double point = z;
      double p = Probit.probability(z);
      double share = (double) Arrays.stream(draws).filter(x -> x < point).count() / draws.length;
      assertThat(share)
          .as("z = %s", z)
          .isCloseTo(p, within(4 * Math.sqrt(p * (1 - p) / draws.length)));
    }
  }
}
