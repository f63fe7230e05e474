package org.cointsim.internal.data;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.data.cell.DateNumbers;
import org.cointsim.internal.data.cell.Row;
import org.cointsim.internal.data.cell.Stamp;
import org.cointsim.internal.data.cell.Stamps;
import org.cointsim.internal.linalg.Columns;
import org.cointsim.internal.text.Remedy;

/** The dates of some rows as numbers, which must run one way and never repeat. */
final class Timeline {
  private static final int SECONDS_A_DAY = 86_400;

  /** Numbers that order the rows. */
  final double[] order;

  /** Each row's day from 1970, where it was written, or NaN if the dates have no calendar. */
  final double[] days;

  private final RawTable table;
  private final Dates dates;
  private final int[] rows;

  /** The seconds from 1970, in universal time. */
  private final double[] seconds;

  /** Throws {@link InvalidInputException} if a date cannot be read. */
  Timeline(RawTable table, Dates dates, int[] rows) {
    this.table = table;
    this.dates = dates;
    this.rows = rows;
    days = new double[rows.length];
    seconds = new double[rows.length];
    boolean numeric = 2 * Arrays.stream(rows).filter(dates::isNumber).count() >= rows.length;
    order = numeric ? Arrays.stream(rows).mapToDouble(dates.main()::value).toArray() : seconds;
    List<Stamp> stamps =
        numeric ? DateNumbers.read(order) : new Stamps(rows.length, i -> stamp(rows[i]));
    if (stamps == null) {
      Arrays.fill(days, Double.NaN);
    } else if (stamps.get(0).form() == Stamp.Form.PERIOD) {
      readPeriods(stamps, years(stamps));
    } else {
      readDays(stamps, years(stamps));
    }
  }

  private void readPeriods(List<Stamp> stamps, int[] years) {
    int perYear = Math.max(1, stamps.stream().mapToInt(Stamp::first).max().orElseThrow());
    for (int i = 0; i < days.length; i++) {
      Stamp stamp = stamps.get(i);
      LocalDate start = LocalDate.of(years[i], 1, 1);
      // Weeks are squeezed into their year, so that the 53rd comes before the next first.
      LocalDate day =
          perYear > 12
              ? start.plusDays(Math.min(7 * (stamp.first() - 1), 364))
              : start.plusMonths((stamp.first() - 1L) * (perYear <= 4 ? 12 / perYear : 1));
      days[i] = stamp.form() == Stamp.Form.PERIOD ? day.toEpochDay() : Double.NaN;
      seconds[i] = days[i] * SECONDS_A_DAY + stamp.first();
    }
  }

  /** Reads 01/02/2003 whichever way makes more of the column valid and in order. */
  private void readDays(List<Stamp> stamps, int[] years) {
    boolean either = stamps.stream().anyMatch(stamp -> stamp.form() == Stamp.Form.EITHER);
    double[] dayFirst = seconds(stamps, years, true);
    double[] monthFirst = either ? seconds(stamps, years, false) : dayFirst;
    long invalid = invalid(dayFirst) - invalid(monthFirst);
    long lead = invalid != 0 ? invalid : disorder(dayFirst) - disorder(monthFirst);
    if (lead == 0 && disorder(dayFirst) == 0 && falls(dayFirst) != falls(monthFirst)) {
      throw table.error(
          dates.main(),
          rows[0],
          "the dates run forwards or backwards depending on whether the day or the month comes first; write them like 2003-02-01");
    }
    // Monthly dates such as 01/02/2003 are in order both ways; the reading with the months wins.
    boolean byDay =
        lead < 0
            || (lead == 0
                && stamps.stream().allMatch(stamp -> stamp.first() == stamps.get(0).first()));
    System.arraycopy(byDay ? dayFirst : monthFirst, 0, seconds, 0, seconds.length);
    Arrays.setAll(days, i -> Math.rint((seconds[i] - stamps.get(i).seconds()) / SECONDS_A_DAY));
  }

  /** Whether most steps go back in time, whatever is wrong with the others. */
  boolean mostlyFalls() {
    return falls(order);
  }

  /** Throws {@link InvalidInputException} if a date is invalid, repeated or out of order. */
  void check() {
    if (disorder(order) == 0) {
      return;
    }
    Map<Double, Integer> seen = new HashMap<>();
    for (int i = 0; i < order.length; i++) {
      if (Double.isNaN(order[i])) {
        throw unreadable(rows[i]);
      }
      Integer earlier = seen.put(order[i], rows[i]);
      if (earlier != null) {
        LongForm.refuse(table, dates, rows);
        throw misplaced(
            i, "repeated from row " + table.rowNumber(earlier) + "; keep one row for each date");
      }
    }
    boolean falls = falls(order);
    for (int i = 1; i < order.length; i++) {
      if (order[i] < order[i - 1] != falls) {
        throw misplaced(
            i, "out of order after " + dates.label(rows[i - 1]) + "; sort the rows by date");
      }
    }
  }

  /** The frequency of checked dates. */
  Frequency frequency() {
    if (rows.length < 2 || invalid(days) > 0) {
      return Frequency.UNKNOWN;
    }
    if (IntStream.range(1, rows.length).noneMatch(i -> month(i) == month(i - 1))) {
      return new Frequency(Frequency.Unit.MONTH, step(periods(Frequency.Unit.MONTH), 2));
    }
    double step = step(days, 2);
    // Quiet minutes have no bar, so a low quantile tells the length of one.
    return step > 0
        ? Frequency.ofDays(step)
        : new Frequency(Frequency.Unit.SECOND, Math.rint(1000 * step(seconds, 10)) / 1000);
  }

  /** Each row's date as a count of some unit. */
  double[] periods(Frequency.Unit unit) {
    return switch (unit) {
      case NONE -> order;
      case SECOND -> seconds;
      case DAY -> days;
      case MONTH -> IntStream.range(0, rows.length).mapToDouble(this::month).toArray();
    };
  }

  private int month(int i) {
    LocalDate day = LocalDate.ofEpochDay((long) days[i]);
    return 12 * day.getYear() + day.getMonthValue() - 1;
  }

  /** The step that one in {@code share} falls short of. */
  private static double step(double[] keys, int share) {
    return Arrays.stream(Columns.steps(keys))
        .map(Math::abs)
        .sorted()
        .toArray()[(keys.length - 1) / share];
  }

  private Stamp stamp(int row) {
    Stamp stamp = dates.stamp(row);
    if (stamp == null) {
      throw unreadable(row);
    }
    return stamp;
  }

  /** Only numbers that have no calendar may not be dates at all. */
  private InvalidInputException misplaced(int i, String problem) {
    return table.error(
        dates.main(),
        rows[i],
        "the date "
            + dates.label(rows[i])
            + " is "
            + problem
            + (invalid(days) == rows.length
                ? "; if these are not dates, and the rows are one sample in order, "
                    + Remedy.UNDATED
                : ""));
  }

  InvalidInputException unreadable(int row) {
    return table.error(
        dates.main(),
        row,
        (dates.main().isMissing(row)
                ? "the date is missing"
                : Row.quoted(dates.label(row)) + " is not a date like the others")
            + "; write it like 2003-02-01 or 2003Q1, or remove the row if it is not an observation");
  }

  /** Gives a year of two digits the century that puts it nearest to the year before. */
  private static int[] years(List<Stamp> stamps) {
    int[] years = new int[stamps.size()];
    for (int i = 0; i < years.length; i++) {
      int near = i == 0 ? 2000 : years[i - 1];
      int year = stamps.get(i).year();
      years[i] = year >= 100 ? year : year + 100 * Math.round((near - year) / 100f);
    }
    return years;
  }

  private static double[] seconds(List<Stamp> stamps, int[] years, boolean dayFirst) {
    double[] keys = new double[stamps.size()];
    for (int i = 0; i < keys.length; i++) {
      Stamp stamp = stamps.get(i);
      boolean swap = dayFirst && stamp.form() == Stamp.Form.EITHER;
      keys[i] =
          day(
                      years[i],
                      swap ? stamp.second() : stamp.first(),
                      swap ? stamp.first() : stamp.second())
                  * SECONDS_A_DAY
              + stamp.seconds();
    }
    return keys;
  }

  /** The day from 1970, or NaN if there is no such day. */
  static double day(int year, int month, int day) {
    boolean valid = month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day);
    return valid ? LocalDate.of(year, month, day).toEpochDay() : Double.NaN;
  }

  private static long invalid(double[] keys) {
    return Arrays.stream(keys).filter(Double::isNaN).count();
  }

  private static boolean falls(double[] keys) {
    return 2 * DateColumns.steps(keys, step -> step < 0) > keys.length - 1;
  }

  /** How many steps fail to go the way of most. */
  private static int disorder(double[] keys) {
    double sign = falls(keys) ? -1 : 1;
    return (int) DateColumns.steps(keys, step -> !(sign * step > 0));
  }
}
