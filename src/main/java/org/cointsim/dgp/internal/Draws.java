package org.cointsim.dgp.internal;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** One of the engine's streams, with the JDK's interface and commons-rng's ziggurat for normals. */
public final class Draws implements RandomGenerator {
  private final UniformRandomProvider stream;
  private final ZigguratSampler.NormalizedGaussian normal;

  /** Draws from a stream. */
  public Draws(UniformRandomProvider stream) {
    this.stream = stream;
    normal = ZigguratSampler.NormalizedGaussian.of(stream);
  }

  @Override
  public long nextLong() {
    return stream.nextLong();
  }

  @Override
  public double nextGaussian() {
    return normal.sample();
  }
}
