package org.cointsim.internal.simulate.lanes;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The draws of {@link Normals}, rounded to single precision. A vector of floats takes the top 32
 * bits of two vectors of generators, one for its even lanes and one for its odd ones.
 */
public final class SingleNormals {
  private static final VectorSpecies<Float> SPECIES = SingleLanes.SPECIES;
  private static final VectorSpecies<Long> LONGS = SPECIES.withLanes(long.class);
  private static final int WIDTH = SPECIES.length();
  private static final int HALF = WIDTH / 2;
  private static final int ONE = Float.floatToIntBits(1);
  private static final int ROOT_HALF = Float.floatToIntBits((float) Math.sqrt(0.5));
  private static final int MANTISSA = (1 << 23) - 1;
  private static final int TWO_TO_23 = Float.floatToIntBits(0x1p23f);
  private static final float LOG_TWO = (float) StrictMath.log(2);

  /** The pairs that are drawn at a time, while they stay in the nearest cache. */
  private static final int PAIRS = 32;

  private final long[] state = new long[4 * WIDTH];

  /** Gives each lane in turn a new generator, whose state is the next four of {@code seeds}. */
  public void reseed(UniformRandomProvider seeds) {
    for (int lane = 0; lane < WIDTH; lane++) {
      for (int word = 0; word < 4; word++) {
        state[word * WIDTH + (lane & 1) * HALF + (lane >> 1)] = seeds.nextLong();
      }
    }
  }

  /** Fills {@code count} elements with draws, and one more if that makes the last pair whole. */
  public void fill(float[] m, int to, int count) {
    int end = to + (count + count % 2) * WIDTH;
    for (int from = to; from < end; from += 2 * PAIRS * WIDTH) {
      int stop = Math.min(from + 2 * PAIRS * WIDTH, end);
      uniforms(state, m, from, stop);
      squaredRadii(m, from, stop);
      rotate(m, from, stop);
    }
  }

  /**
   * Runs both vectors of generators, whose steps overlap, and turns each draw u into 2³¹ (1 − u),
   * less a half. It is converted as an integer, so that a small one keeps its digits.
   */
  private static void uniforms(long[] state, float[] m, int from, int end) {
    LongVector s0 = LongVector.fromArray(LONGS, state, 0);
    LongVector s1 = LongVector.fromArray(LONGS, state, WIDTH);
    LongVector s2 = LongVector.fromArray(LONGS, state, 2 * WIDTH);
    LongVector s3 = LongVector.fromArray(LONGS, state, 3 * WIDTH);
    LongVector t0 = LongVector.fromArray(LONGS, state, HALF);
    LongVector t1 = LongVector.fromArray(LONGS, state, HALF + WIDTH);
    LongVector t2 = LongVector.fromArray(LONGS, state, HALF + 2 * WIDTH);
    LongVector t3 = LongVector.fromArray(LONGS, state, HALF + 3 * WIDTH);
    for (int at = from; at < end; at += WIDTH) {
      LongVector even = s0.add(s3);
      LongVector odd = t0.add(t3);
      IntVector top =
          even.lanewise(LSHL, 23)
              .or(even.lanewise(LSHR, 41))
              .add(s0)
              .lanewise(LSHR, 32)
              .or(odd.lanewise(LSHL, 23).or(odd.lanewise(LSHR, 41)).add(t0).and(-1L << 32))
              .reinterpretAsInts();
      ((FloatVector) top.lanewise(XOR, -1).lanewise(LSHR, 1).convert(VectorOperators.I2F, 0))
          .intoArray(m, at);
      LongVector shifted = s1.lanewise(LSHL, 17);
      s2 = s2.lanewise(XOR, s0);
      s3 = s3.lanewise(XOR, s1);
      s1 = s1.lanewise(XOR, s2);
      s0 = s0.lanewise(XOR, s3);
      s2 = s2.lanewise(XOR, shifted);
      s3 = s3.lanewise(LSHL, 45).or(s3.lanewise(LSHR, 19));
      shifted = t1.lanewise(LSHL, 17);
      t2 = t2.lanewise(XOR, t0);
      t3 = t3.lanewise(XOR, t1);
      t1 = t1.lanewise(XOR, t2);
      t0 = t0.lanewise(XOR, t3);
      t2 = t2.lanewise(XOR, shifted);
      t3 = t3.lanewise(LSHL, 45).or(t3.lanewise(LSHR, 19));
    }
    // The compiler may not know the class of a vector that a loop carried, and would then box it.
    LongVector zero = LongVector.zero(LONGS);
    zero.or(s0).intoArray(state, 0);
    zero.or(s1).intoArray(state, WIDTH);
    zero.or(s2).intoArray(state, 2 * WIDTH);
    zero.or(s3).intoArray(state, 3 * WIDTH);
    zero.or(t0).intoArray(state, HALF);
    zero.or(t1).intoArray(state, HALF + WIDTH);
    zero.or(t2).intoArray(state, HALF + 2 * WIDTH);
    zero.or(t3).intoArray(state, HALF + 3 * WIDTH);
  }

  /** Turns the first of each pair into r² = −2 log(1 − u). */
  private static void squaredRadii(float[] m, int from, int end) {
    for (int at = from; at < end; at += 2 * WIDTH) {
      IntVector word =
          FloatVector.fromArray(SPECIES, m, at).add(0.5f).reinterpretAsInts().add(ONE - ROOT_HALF);
      FloatVector e =
          word.lanewise(LSHR, 23)
              .or(TWO_TO_23)
              .reinterpretAsFloats()
              .sub(0x1p23f + Float.MAX_EXPONENT + 31);
      FloatVector f = word.and(MANTISSA).add(ROOT_HALF).reinterpretAsFloats();
      FloatVector s = f.sub(1).div(f.add(1));
      FloatVector x = s.mul(s);
      FloatVector.broadcast(SPECIES, 1f / 9)
          .fma(x, FloatVector.broadcast(SPECIES, 1f / 7))
          .fma(x, FloatVector.broadcast(SPECIES, 1f / 5))
          .fma(x, FloatVector.broadcast(SPECIES, 1f / 3))
          .fma(x, FloatVector.broadcast(SPECIES, 1f))
          .fma(s.mul(-4), e.mul(-2 * LOG_TWO))
          .intoArray(m, at);
    }
  }

  /** Turns each pair into r cos θ and r sin θ for θ = 2π (u − 1/2), by doubling θ/4 twice. */
  private static void rotate(float[] m, int from, int end) {
    FloatVector one = FloatVector.broadcast(SPECIES, 1f);
    for (int at = from; at < end; at += 2 * WIDTH) {
      FloatVector radius = FloatVector.fromArray(SPECIES, m, at).sqrt();
      FloatVector angle =
          FloatVector.fromArray(SPECIES, m, at + WIDTH)
              .sub(0x1p30f)
              .mul((float) (-Math.PI * 0x1p-32));
      FloatVector y = angle.mul(angle);
      FloatVector sin =
          FloatVector.broadcast(SPECIES, 1f / 362_880)
              .fma(y, FloatVector.broadcast(SPECIES, -1f / 5040))
              .fma(y, FloatVector.broadcast(SPECIES, 1f / 120))
              .fma(y, FloatVector.broadcast(SPECIES, -1f / 6))
              .fma(y.mul(angle), angle);
      FloatVector cos =
          FloatVector.broadcast(SPECIES, -1f / 3_628_800)
              .fma(y, FloatVector.broadcast(SPECIES, 1f / 40_320))
              .fma(y, FloatVector.broadcast(SPECIES, -1f / 720))
              .fma(y, FloatVector.broadcast(SPECIES, 1f / 24))
              .fma(y, FloatVector.broadcast(SPECIES, -0.5f))
              .fma(y, one);
      FloatVector cos2 = sin.mul(-2).fma(sin, one);
      FloatVector halfSin2 = cos.mul(sin);
      halfSin2.mul(-8).fma(halfSin2, one).mul(radius).intoArray(m, at);
      halfSin2.mul(cos2).mul(radius.mul(4)).intoArray(m, at + WIDTH);
    }
  }
}
