package org.cointsim.internal.data.cell;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates that are written as numbers. One number proves little, so all must be of one form. */
public final class DateNumbers {
  private static final Pattern DIGITS =
      Pattern.compile(
          "(1[6-9]|2[01])\\d\\d([1-4]|(0[1-9]|1[0-2])((0[1-9]|[12]\\d|3[01])([0-2]\\d([0-5]\\d){0,2})?)?)?");

  private DateNumbers() {}

  /**
   * Reads 1974, 19741, 197401, 19740131 with any time, 1974.25, 1974.01, or Unix time in seconds or
   * their thousandths, millionths or billionths. Returns null for anything else.
   */
  public static @Nullable List<Stamp> read(double[] values) {
    if (values.length == 0) {
      return null;
    }
    if (areDigits(values)) {
      return new Stamps(values.length, i -> ofDigits(Long.toString((long) values[i])));
    }
    if (Arrays.stream(values)
        .allMatch(v -> v > 1600 && v < 2200 && Math.abs(12 * v - Math.rint(12 * v)) < 0.05)) {
      return new Stamps(values.length, i -> ofMonths((int) Math.round(12 * values[i])));
    }
    int decimals = decimals(values);
    if (decimals > 0) {
      return new Stamps(values.length, i -> ofPoint(values[i], decimals));
    }
    double unit = Math.pow(1000, Math.floor((Math.log10(values[0]) - 8) / 3));
    return unit >= 1 && Arrays.stream(values).allMatch(v -> v / unit >= 1e8 && v / unit < 4e9)
        ? new Stamps(values.length, i -> ofSeconds(values[i] / unit))
        : null;
  }

  /** The decimals of periods such as 1974.1, 1974.01 or 01.1974; or 0 if these are not such. */
  public static int decimals(double[] values) {
    for (int decimals : values.length < 3 ? new int[0] : new int[] {1, 2, 4}) {
      if (Arrays.stream(values).allMatch(value -> isPeriod(value, decimals))) {
        return decimals;
      }
    }
    return 0;
  }

  private static boolean isPeriod(double value, int decimals) {
    Stamp stamp = ofPoint(value, decimals);
    double digits = value * Math.pow(10, decimals);
    return Math.abs(digits - Math.rint(digits)) < 0.02
        && stamp.year() > 1600
        && stamp.year() < 2200
        && stamp.first() >= 1
        && stamp.first() <= (decimals == 1 ? 4 : 12);
  }

  private static Stamp ofPoint(double value, int decimals) {
    int whole = (int) value;
    int part = (int) Math.round(value % 1 * Math.pow(10, decimals));
    return new Stamp(
        Stamp.Form.PERIOD, decimals == 4 ? part : whole, decimals == 4 ? whole : part, 0, 0);
  }

  /** Whether all are the digits of a year, and then of as many smaller units. */
  public static boolean areDigits(double[] values) {
    return Arrays.stream(values)
        .allMatch(
            v ->
                v == (long) v
                    && v < 2 * values[0]
                    && 2 * v > values[0]
                    && DIGITS.matcher(Long.toString((long) v)).matches());
  }

  private static Stamp ofDigits(String digits) {
    IntUnaryOperator field =
        at ->
            at < digits.length()
                ? Integer.parseInt(digits, at, Math.min(at + 2, digits.length()), 10)
                : 0;
    return new Stamp(
        digits.length() < 8 ? Stamp.Form.PERIOD : Stamp.Form.DAY,
        Integer.parseInt(digits, 0, 4, 10),
        Math.max(1, field.applyAsInt(4)),
        field.applyAsInt(6),
        3600 * field.applyAsInt(8) + 60 * field.applyAsInt(10) + field.applyAsInt(12));
  }

  private static Stamp ofMonths(int months) {
    return new Stamp(Stamp.Form.DAY, months / 12, months % 12 + 1, 1, 0);
  }

  private static Stamp ofSeconds(double seconds) {
    LocalDate day = LocalDate.ofEpochDay((long) (seconds / 86_400));
    return new Stamp(
        Stamp.Form.DAY, day.getYear(), day.getMonthValue(), day.getDayOfMonth(), seconds % 86_400);
  }
}
