package org.cointsim.internal.engine;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;

/**
 * A sum of doubles with no rounding, so that it does not depend on their order: a fixed-point
 * number as wide as the whole range of a double (Kulisch's accumulator), in digits of 32 bits.
 */
public final class ExactSum implements Tally<ExactSum> {
  private static final long serialVersionUID = 1L;

  private static final int DIGITS = 68;
  private static final int MANTISSA_BITS = 52;
  private static final long DIGIT = 0xFFFF_FFFFL;

  /** A long has room for this many additions before its carry must move up. */
  private static final int ROOM = 1 << 29;

  /** The value of the lowest bit is 1 over this. */
  private static final BigDecimal UNIT = new BigDecimal(BigInteger.ONE.shiftLeft(1074));

  private final long[] digits = new long[DIGITS];
  private int additions;

  /** Adds a value, which must be finite. */
  public void add(double value) {
    long bits = Double.doubleToRawLongBits(value);
    int exponent = (int) (bits >>> MANTISSA_BITS) & 0x7FF;
    if (exponent == 0x7FF) {
      throw new ArithmeticException("cannot sum " + value);
    }
    long mantissa =
        (bits & ((1L << MANTISSA_BITS) - 1)) | (exponent == 0 ? 0 : 1L << MANTISSA_BITS);
    int position = Math.max(0, exponent - 1);
    int digit = position / Integer.SIZE;
    int shift = position % Integer.SIZE;
    long sign = (bits >> 63) | 1;
    long high = mantissa >>> (Integer.SIZE - shift);
    digits[digit] += sign * ((mantissa << shift) & DIGIT);
    digits[digit + 1] += sign * (high & DIGIT);
    digits[digit + 2] += sign * (high >>> Integer.SIZE);
    if (++additions == ROOM) {
      carry();
    }
  }

  @Override
  public void merge(ExactSum other) {
    for (int i = 0; i < DIGITS; i++) {
      digits[i] += other.digits[i];
    }
    carry();
  }

  /** The sum, to 34 significant digits. */
  public BigDecimal value() {
    return new BigDecimal(units()).divide(UNIT, MathContext.DECIMAL128);
  }

  /** Writes the sum as an odd integer, or zero, after its power of two. */
  void write(Encoder out) {
    BigInteger units = units();
    int power = Math.max(0, units.getLowestSetBit());
    out.whole(power).bytes(units.shiftRight(power).toByteArray());
  }

  static ExactSum read(Decoder in) {
    int power = in.integer();
    BigInteger odd = new BigInteger(in.bytes());
    Decoder.require(
        power >= 0 && (long) power + odd.bitLength() < DIGITS * Integer.SIZE, "a sum is too large");
    BigInteger units = odd.shiftLeft(power);
    ExactSum sum = new ExactSum();
    Arrays.setAll(
        sum.digits,
        i -> units.shiftRight(i * Integer.SIZE).longValue() & (i < DIGITS - 1 ? DIGIT : -1));
    return sum;
  }

  private BigInteger units() {
    BigInteger sum = BigInteger.ZERO;
    for (int i = DIGITS - 1; i >= 0; i--) {
      sum = sum.shiftLeft(Integer.SIZE).add(BigInteger.valueOf(digits[i]));
    }
    return sum;
  }

  private void carry() {
    for (int i = 0; i < DIGITS - 1; i++) {
      digits[i + 1] += digits[i] >> Integer.SIZE;
      digits[i] &= DIGIT;
    }
    additions = 0;
  }
}
