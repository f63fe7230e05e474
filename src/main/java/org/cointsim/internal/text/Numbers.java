package org.cointsim.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Numbers as messages and headers spell them, whatever the locale. */
public final class Numbers {
  private static final double[] POWERS = DoubleStream.iterate(1, x -> 10 * x).limit(23).toArray();

  /** A rounding that is this close to a tie, in units of the 17th digit, is done exactly. */
  private static final double TIE = 1e-9;

  private Numbers() {}

  /** A count with thousands separators: {@code 1,000,000}. */
  public static String grouped(long count) {
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int i = digits.length() - 3; i > (count < 0 ? 1 : 0); i -= 3) {
      digits.insert(i, ',');
    }
    return digits.toString();
  }

  /** A count and its noun: {@code 1 trend}, {@code 2 trends}. */
  public static String counted(long count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /**
   * A decimal that reads back as the same double (zero loses its sign), with an exponent only where
   * it is very small or large. The digits are the same on every JDK, which those of {@link
   * Double#toString} are not.
   */
  public static String exact(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal quick = shortest(value);
    if (quick != null) {
      return spell(quick.stripTrailingZeros());
    }
    BigDecimal full = new BigDecimal(value);
    BigDecimal rounded = full;
    for (int digits = 15; digits <= 17; digits++) {
      rounded = full.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (Double.parseDouble(rounded.toString()) == value) {
        break;
      }
    }
    return spell(rounded.stripTrailingZeros());
  }

  /**
   * The same digits for most doubles of everyday size, without long arithmetic. A power of ten up
   * to 10^22 is exact, and so is its product with a double as the sum of two.
   */
  private static @Nullable BigDecimal shortest(double value) {
    double size = Math.abs(value);
    if (!(size > 1e-5 && size < 1e15)) {
      return null;
    }
    int scale = 16 - (int) Math.floor(Math.log10(size));
    double high = size * POWERS[scale];
    double low = Math.fma(size, POWERS[scale], -high);
    double gap = Math.ulp(size) / 2 * POWERS[scale];
    if (high <= 1e16 || high >= 1e17 || Math.ulp(Math.nextDown(size)) < Math.ulp(size)) {
      return null;
    }
    for (long unit = 100; unit > 0; unit /= 10) {
      double rest = (long) high % unit + low;
      long units = Math.round(rest / unit);
      double miss = Math.abs(rest - units * unit);
      if (Math.abs(miss - gap) < TIE || Math.abs(miss - unit / 2.0) < TIE) {
        return null;
      }
      if (miss < gap) {
        long digits = ((long) high / unit + units) * unit;
        return BigDecimal.valueOf(value < 0 ? -digits : digits, scale);
      }
    }
    return null;
  }

  /** A value with a fixed number of decimals. */
  public static String fixed(double value, int decimals) {
    return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }

  /** A value rounded to a number of significant digits. */
  public static String significant(double value, int digits) {
    return spell(new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN)));
  }

  /** A rough length of time: {@code 40 seconds}, {@code 3 hours}. */
  public static String duration(double seconds) {
    double[] lengths = {1, 60, 3600, 86_400, 365.25 * 86_400};
    int unit = 0;
    while (unit + 1 < lengths.length && seconds >= 2 * lengths[unit + 1]) {
      unit++;
    }
    return counted(
        Math.max(1, Math.round(seconds / lengths[unit])),
        List.of("second", "minute", "hour", "day", "year").get(unit));
  }

  /** A share as a percentage: {@code 2.5%}. */
  public static String percent(double share) {
    return new BigDecimal(exact(share)).movePointRight(2).toPlainString() + "%";
  }

  private static String spell(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    if (exponent >= -9 && exponent < 16) {
      return value.toPlainString();
    }
    return value.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
