package org.cointsim.data.internal;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.Remedy;
import org.jspecify.annotations.Nullable;

/** Checks the dates of some rows: that they run one way, never repeat, and skip no period. */
final class Timeline {
  private static final int SECONDS_A_DAY = 86_400;
  private static final String OVERRIDE = "; to take the rows as they stand, " + Remedy.UNDATED;

  private final RawTable table;
  private final Column dates;
  private final @Nullable Column periods;
  private final int[] rows;

  /** Takes the column of dates, or one of years and one of the periods within them. */
  Timeline(RawTable table, Column dates, @Nullable Column periods, int[] rows) {
    this.table = table;
    this.dates = dates;
    this.periods = periods;
    this.rows = rows;
  }

  static String label(Column dates, @Nullable Column periods, int row) {
    return periods == null ? dates.text(row) : dates.text(row) + ":" + periods.text(row);
  }

  /**
   * Whether the rows run from the newest to the oldest.
   *
   * @throws InvalidInputException if a date is missing, unreadable, repeated, out of order or
   *     skipped
   */
  boolean isNewestFirst() {
    Keys keys = keys();
    return check(keys.order, keys.counts);
  }

  /** Whether most steps go back in time, whatever is wrong with the others. */
  boolean mostlyFalls() {
    return falls(keys().order);
  }

  /** Numbers that order the rows and, for data of a regular frequency, that count its periods. */
  private static final class Keys {
    final double[] order;
    final double @Nullable [] counts;

    Keys(double[] order, double @Nullable [] counts) {
      this.order = order;
      this.counts = counts;
    }
  }

  private Keys keys() {
    if (periods == null && !DateColumns.holdsStamps(dates)) {
      double[] keys = Arrays.stream(rows).mapToDouble(dates::value).toArray();
      boolean years =
          Arrays.stream(keys).allMatch(key -> key == Math.rint(key) && key > 1600 && key < 2200);
      return new Keys(keys, years ? keys : null);
    }
    List<Stamp> stamps = new Stamps(rows.length, i -> stamp(rows[i]));
    int[] years = years(stamps);
    if (stamps.get(0).form() == Stamp.Form.PERIOD) {
      int perYear = stamps.stream().mapToInt(Stamp::first).max().orElseThrow();
      double[] keys =
          IntStream.range(0, rows.length)
              .mapToDouble(
                  i ->
                      stamps.get(i).form() == Stamp.Form.PERIOD
                          ? years[i] * (perYear <= 4 ? perYear : perYear <= 12 ? 12.0 : 54.0)
                              + stamps.get(i).first()
                          : Double.NaN)
              .toArray();
      return new Keys(keys, perYear <= 12 ? keys : null);
    }
    return dayKeys(stamps, years);
  }

  /** Reads 01/02/2003 whichever way makes more of the column valid and in order. */
  private Keys dayKeys(List<Stamp> stamps, int[] years) {
    boolean either = stamps.stream().anyMatch(stamp -> stamp.form() == Stamp.Form.EITHER);
    double[] dayFirst = seconds(stamps, years, true);
    double[] monthFirst = either ? seconds(stamps, years, false) : dayFirst;
    int lead = disorder(dayFirst) - disorder(monthFirst);
    if (lead == 0 && disorder(dayFirst) == 0 && falls(dayFirst) != falls(monthFirst)) {
      throw table.error(
          dates,
          rows[0],
          "the dates run forwards or backwards depending on whether the day or the month comes first; write them like 2003-02-01");
    }
    // Monthly dates such as 01/02/2003 are in order both ways; the reading with the months wins.
    boolean days =
        lead < 0
            || (lead == 0
                && stamps.stream().allMatch(stamp -> stamp.first() == stamps.get(0).first()));
    double[] months =
        IntStream.range(0, rows.length)
            .mapToDouble(
                i ->
                    12.0 * years[i]
                        + (days && stamps.get(i).form() == Stamp.Form.EITHER
                            ? stamps.get(i).second()
                            : stamps.get(i).first()))
            .toArray();
    boolean oneAMonth = IntStream.range(1, rows.length).noneMatch(i -> months[i] == months[i - 1]);
    return new Keys(days ? dayFirst : monthFirst, oneAMonth ? months : null);
  }

  /** Checks keys that must run one way, and counts of periods, if any, that must step evenly. */
  private boolean check(double[] keys, double @Nullable [] counts) {
    Map<Double, Integer> seen = new HashMap<>();
    boolean falls = falls(keys);
    boolean ordered = disorder(keys) == 0;
    for (int i = 0; i < keys.length && !ordered; i++) {
      if (Double.isNaN(keys[i])) {
        throw unreadable(rows[i]);
      }
      Integer earlier = seen.put(keys[i], rows[i]);
      if (earlier != null) {
        throw table.error(
            dates,
            rows[i],
            "the date "
                + shown(i)
                + " is repeated from row "
                + table.rowNumber(earlier)
                + "; keep one row for each date"
                + OVERRIDE);
      }
    }
    for (int i = 1; i < keys.length; i++) {
      if (keys[i] < keys[i - 1] != falls) {
        throw table.error(
            dates,
            rows[i],
            "the date "
                + shown(i)
                + " is out of order after "
                + shown(i - 1)
                + "; sort the rows by date"
                + OVERRIDE);
      }
    }
    if (counts != null) {
      requireEvenSteps(counts);
    }
    return falls;
  }

  private void requireEvenSteps(double[] counts) {
    double[] steps =
        IntStream.range(1, counts.length)
            .mapToDouble(i -> Math.abs(counts[i] - counts[i - 1]))
            .toArray();
    double usual = Arrays.stream(steps).sorted().skip(steps.length / 2).findFirst().orElse(0);
    for (int i = 0; i < steps.length; i++) {
      if (steps[i] >= 2 * usual) {
        throw table.error(
            dates,
            rows[i + 1],
            "there is a gap: the dates jump from "
                + shown(i)
                + " to "
                + shown(i + 1)
                + "; add the missing rows, or choose a sample "
                + Remedy.CUT_FILE
                + OVERRIDE);
      }
    }
  }

  private Stamp stamp(int row) {
    Stamp stamp = Stamp.parse(label(dates, periods, row));
    if (stamp == null) {
      throw unreadable(row);
    }
    return stamp;
  }

  private InvalidInputException unreadable(int row) {
    return table.error(
        dates,
        row,
        (dates.isMissing(row)
                ? "the date is missing"
                : Row.quoted(dates.text(row)) + " is not a date like the others")
            + "; mend it"
            + OVERRIDE);
  }

  private String shown(int i) {
    return label(dates, periods, rows[i]);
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
      int month = swap ? stamp.second() : stamp.first();
      int day = swap ? stamp.first() : stamp.second();
      boolean valid = month >= 1 && month <= 12 && YearMonth.of(years[i], month).isValidDay(day);
      keys[i] =
          valid
              ? (double) LocalDate.of(years[i], month, day).toEpochDay() * SECONDS_A_DAY
                  + stamp.seconds()
              : Double.NaN;
    }
    return keys;
  }

  private static boolean falls(double[] keys) {
    return 2 * IntStream.range(1, keys.length).filter(i -> keys[i] < keys[i - 1]).count()
        > keys.length - 1;
  }

  /** How many steps fail to go the way of most. */
  private static int disorder(double[] keys) {
    double sign = falls(keys) ? -1 : 1;
    return (int)
        IntStream.range(1, keys.length).filter(i -> !(sign * (keys[i] - keys[i - 1]) > 0)).count();
  }
}
