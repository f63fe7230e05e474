package org.cointsim.internal.dgp;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.cointsim.internal.engine.Block;

/**
 * One of the engine's streams, with the JDK's interface and commons-rng's ziggurat for normals. It
 * runs the xoshiro256++ generator itself, so that a run of normals keeps the state in registers.
 */
public final class Draws implements RandomGenerator {
  /**
   * A draw whose low byte is below this falls in one of the ziggurat's rectangles, and is only
   * scaled by that one's width.
   */
  private static final int RECTANGLES = 253;

  /** Those widths, as the library's sampler shows them on a draw that rounds to a power of two. */
  private static final double[] WIDTHS =
      IntStream.range(0, RECTANGLES)
          .mapToDouble(
              i -> ZigguratSampler.NormalizedGaussian.of(() -> (1L << 62) + i).sample() * 0x1p-62)
          .toArray();

  private final long[] state;
  private final ZigguratSampler.NormalizedGaussian normal =
      ZigguratSampler.NormalizedGaussian.of(this::nextLong);

  /** Draws from a block's stream with a number. */
  public Draws(Block block, long stream) {
    state = block.state(stream);
  }

  @Override
  public long nextLong() {
    long[] s = state;
    long draw = Long.rotateLeft(s[0] + s[3], 23) + s[0];
    long shifted = s[1] << 17;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = Long.rotateLeft(s[3], 45);
    return draw;
  }

  @Override
  public double nextGaussian() {
    return normal.sample();
  }

  /** Fills an array from an index to its end with what {@link #nextGaussian} would give. */
  public void fillGaussian(double[] into, int from) {
    for (int at = rectangles(into, from); at < into.length; at = rectangles(into, at + 1)) {
      into[at] = normal.sample();
    }
  }

  /**
   * Goes on until the next draw would miss the rectangles, and returns the index that is left for
   * that one.
   */
  private int rectangles(double[] into, int from) {
    long s0 = state[0];
    long s1 = state[1];
    long s2 = state[2];
    long s3 = state[3];
    int at = from;
    for (; at < into.length; at++) {
      long draw = Long.rotateLeft(s0 + s3, 23) + s0;
      int rectangle = (int) draw & 0xFF;
      if (rectangle >= RECTANGLES) {
        break;
      }
      into[at] = WIDTHS[rectangle] * draw;
      long shifted = s1 << 17;
      s2 ^= s0;
      s3 ^= s1;
      s1 ^= s2;
      s0 ^= s3;
      s2 ^= shifted;
      s3 = Long.rotateLeft(s3, 45);
    }
    state[0] = s0;
    state[1] = s1;
    state[2] = s2;
    state[3] = s3;
    return at;
  }
}
