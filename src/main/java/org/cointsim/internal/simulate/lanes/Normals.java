package org.cointsim.internal.simulate.lanes;

import static org.cointsim.internal.simulate.lanes.Lanes.SPECIES;
import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Standard normal draws: a xoshiro256++ generator (Blackman and Vigna 2021) in each lane, and the
 * transform of Box and Muller (1958), which needs no table and never rejects. {@link PlainNormals}
 * is the scalar twin, and states what is computed.
 *
 * <p>The logarithm, sine and cosine are Taylor series on a reduced range, good to rounding error.
 * The Vector API's own differ between platforms and even between compiled and interpreted code.
 */
public final class Normals {
  private static final VectorSpecies<Long> LONGS = SPECIES.withLanes(long.class);
  private static final long ONE = Double.doubleToLongBits(1);
  private static final long ROOT_HALF = Double.doubleToLongBits(Math.sqrt(0.5));
  private static final long MANTISSA = (1L << 52) - 1;
  private static final long TWO_TO_52 = Double.doubleToLongBits(0x1p52);
  private static final double LOG_TWO = StrictMath.log(2);

  private final long[] state = new long[4 * WIDTH];

  /** Gives each lane in turn a new generator, whose state is the next four of {@code seeds}. */
  public void reseed(UniformRandomProvider seeds) {
    for (int lane = 0; lane < WIDTH; lane++) {
      for (int word = 0; word < 4; word++) {
        state[word * WIDTH + lane] = seeds.nextLong();
      }
    }
  }

  /** Fills {@code count} elements with draws, and one more if that makes the last pair whole. */
  public void fill(double[] m, int to, int count) {
    int end = to + (count + count % 2) * WIDTH;
    uniforms(state, m, to, end);
    squaredRadii(m, to, end);
    rotate(m, to, end);
  }

  /** Draws pairs (u, v), uniform on [1, 2). */
  private static void uniforms(long[] state, double[] m, int from, int end) {
    LongVector s0 = LongVector.fromArray(LONGS, state, 0);
    LongVector s1 = LongVector.fromArray(LONGS, state, WIDTH);
    LongVector s2 = LongVector.fromArray(LONGS, state, 2 * WIDTH);
    LongVector s3 = LongVector.fromArray(LONGS, state, 3 * WIDTH);
    for (int at = from; at < end; at += WIDTH) {
      LongVector sum = s0.add(s3);
      sum.lanewise(VectorOperators.LSHL, 23)
          .or(sum.lanewise(VectorOperators.LSHR, 41))
          .add(s0)
          .lanewise(VectorOperators.LSHR, 12)
          .or(ONE)
          .reinterpretAsDoubles()
          .intoArray(m, at);
      LongVector shifted = s1.lanewise(VectorOperators.LSHL, 17);
      s2 = s2.lanewise(VectorOperators.XOR, s0);
      s3 = s3.lanewise(VectorOperators.XOR, s1);
      s1 = s1.lanewise(VectorOperators.XOR, s2);
      s0 = s0.lanewise(VectorOperators.XOR, s3);
      s2 = s2.lanewise(VectorOperators.XOR, shifted);
      s3 = s3.lanewise(VectorOperators.LSHL, 45).or(s3.lanewise(VectorOperators.LSHR, 19));
    }
    // The compiler may not know the class of a vector that a loop carried, and would then box it.
    LongVector zero = LongVector.zero(LONGS);
    zero.or(s0).intoArray(state, 0);
    zero.or(s1).intoArray(state, WIDTH);
    zero.or(s2).intoArray(state, 2 * WIDTH);
    zero.or(s3).intoArray(state, 3 * WIDTH);
  }

  /**
   * Turns u into r² = −2 log(2 − u). With 2 − u = 2^e · f and f within √2 of 1, log f is 2 artanh s
   * for s = (f − 1) / (f + 1). Joined to the generator's loop, this outgrows what the compiler
   * inlines once floats are in use too.
   */
  private static void squaredRadii(double[] m, int from, int end) {
    DoubleVector two = DoubleVector.broadcast(SPECIES, 2.0);
    for (int at = from; at < end; at += 2 * WIDTH) {
      LongVector bits =
          two.sub(DoubleVector.fromArray(SPECIES, m, at)).reinterpretAsLongs().add(ONE - ROOT_HALF);
      DoubleVector e =
          bits.lanewise(VectorOperators.LSHR, 52)
              .or(TWO_TO_52)
              .reinterpretAsDoubles()
              .sub(0x1p52 + Double.MAX_EXPONENT);
      DoubleVector f = bits.and(MANTISSA).add(ROOT_HALF).reinterpretAsDoubles();
      DoubleVector s = f.sub(1).div(f.add(1));
      DoubleVector x = s.mul(s);
      DoubleVector x2 = x.mul(x);
      DoubleVector even =
          DoubleVector.broadcast(SPECIES, 1.0 / 17)
              .fma(x2, DoubleVector.broadcast(SPECIES, 1.0 / 13))
              .fma(x2, DoubleVector.broadcast(SPECIES, 1.0 / 9))
              .fma(x2, DoubleVector.broadcast(SPECIES, 1.0 / 5))
              .fma(x2, DoubleVector.broadcast(SPECIES, 1.0));
      DoubleVector odd =
          DoubleVector.broadcast(SPECIES, 1.0 / 15)
              .fma(x2, DoubleVector.broadcast(SPECIES, 1.0 / 11))
              .fma(x2, DoubleVector.broadcast(SPECIES, 1.0 / 7))
              .fma(x2, DoubleVector.broadcast(SPECIES, 1.0 / 3));
      odd.fma(x, even).fma(s.mul(-4), e.mul(-2 * LOG_TWO)).intoArray(m, at);
    }
  }

  /**
   * Turns each pair (r², v) into r cos θ and r sin θ for θ = 2π (v − 3/2), by doubling θ/8 three
   * times while the root is under way.
   */
  private static void rotate(double[] m, int from, int end) {
    DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
    for (int at = from; at < end; at += 2 * WIDTH) {
      DoubleVector radius = DoubleVector.fromArray(SPECIES, m, at).sqrt();
      DoubleVector angle = DoubleVector.fromArray(SPECIES, m, at + WIDTH).sub(1.5).mul(Math.PI / 4);
      DoubleVector y = angle.mul(angle);
      DoubleVector sin =
          DoubleVector.broadcast(SPECIES, -1.0 / 39_916_800)
              .fma(y, DoubleVector.broadcast(SPECIES, 1.0 / 362_880))
              .fma(y, DoubleVector.broadcast(SPECIES, -1.0 / 5040))
              .fma(y, DoubleVector.broadcast(SPECIES, 1.0 / 120))
              .fma(y, DoubleVector.broadcast(SPECIES, -1.0 / 6))
              .fma(y.mul(angle), angle);
      DoubleVector cos =
          DoubleVector.broadcast(SPECIES, 1.0 / 479_001_600)
              .fma(y, DoubleVector.broadcast(SPECIES, -1.0 / 3_628_800))
              .fma(y, DoubleVector.broadcast(SPECIES, 1.0 / 40_320))
              .fma(y, DoubleVector.broadcast(SPECIES, -1.0 / 720))
              .fma(y, DoubleVector.broadcast(SPECIES, 1.0 / 24))
              .fma(y, DoubleVector.broadcast(SPECIES, -0.5))
              .fma(y, one);
      DoubleVector cos2 = sin.mul(-2).fma(sin, one);
      DoubleVector halfSin2 = cos.mul(sin);
      DoubleVector cos4 = halfSin2.mul(-8).fma(halfSin2, one);
      DoubleVector quarterSin4 = halfSin2.mul(cos2);
      quarterSin4.mul(-32).fma(quarterSin4, one).mul(radius).intoArray(m, at);
      quarterSin4.mul(cos4).mul(radius.mul(8)).intoArray(m, at + WIDTH);
    }
  }
}
