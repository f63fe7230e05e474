package org.cointsim.internal.simulate.lanes;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** The draws of one lane of {@link Normals}, from commons-rng and the JDK's own functions. */
public final class PlainNormals {
  private final UniformRandomProvider generator;

  /** Starts a xoshiro256++ generator whose state is the next four of {@code seeds}. */
  public PlainNormals(UniformRandomProvider seeds) {
    long[] state = {seeds.nextLong(), seeds.nextLong(), seeds.nextLong(), seeds.nextLong()};
    generator = RandomSource.XO_SHI_RO_256_PP.create(state);
  }

  /** Fills {@code count} places with draws, and one more if that makes the last pair whole. */
  public void fill(double[] into, int to, int count) {
    for (int at = to; at < to + count; at += 2) {
      double radius = Math.sqrt(-2 * Math.log(1 - uniform()));
      double angle = 2 * Math.PI * (uniform() - 0.5);
      into[at] = radius * Math.cos(angle);
      into[at + 1] = radius * Math.sin(angle);
    }
  }

  /** A draw on [0, 1) from the top 52 bits. */
  private double uniform() {
    return (generator.nextLong() >>> 12) * 0x1p-52;
  }
}
