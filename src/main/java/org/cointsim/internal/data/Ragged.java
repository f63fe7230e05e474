package org.cointsim.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;

/** Series on one line of dates, with NaN where one has no value, before the gaps are dealt with. */
final class Ragged {
  final Frame frame;
  final Frequency frequency;

  /** Each row's date, in the frequency's unit. */
  final double[] periods;

  private final UnaryOperator<String> files;

  /** {@code files} gives the name of a series' file. */
  Ragged(Frame frame, UnaryOperator<String> files, Frequency frequency, double[] periods) {
    this.frame = frame;
    this.files = files;
    this.frequency = frequency;
    this.periods = periods;
  }

  static InvalidInputException noOverlap(String source, List<String> names) {
    return new InvalidInputException(
        source
            + " has no row with a value for every one of "
            + Names.listed(names)
            + "; "
            + Remedy.OTHER_SERIES
            + ", which overlap");
  }

  /** The rows in which all the series have values. */
  Frame common(ReadOptions.Missing missing, List<String> notices) {
    int[] rows = frame.rowsWithValues(true);
    if (rows.length == 0) {
      throw noOverlap(
          frame.names().stream().map(files).distinct().collect(Collectors.joining(" joined with ")),
          frame.names());
    }
    frame.names().forEach(name -> check(name, rows[0], rows[rows.length - 1], missing));
    noticeDropped(rows, notices);
    return frame.rows(rows);
  }

  /** The rows in which any series has a value. Each series must be sound between its own ends. */
  Frame own(ReadOptions.Missing missing, List<String> notices) {
    int[] rows = frame.rowsWithValues(false);
    List<String> shorter = new ArrayList<>();
    long inside = 0;
    for (String name : frame.names()) {
      double[] values = frame.column(name);
      int[] has =
          IntStream.range(0, rows.length).filter(i -> !Double.isNaN(values[rows[i]])).toArray();
      if (has.length == 0) {
        throw noOverlap(files.apply(name), List.of(name));
      }
      check(name, rows[has[0]], rows[has[has.length - 1]], missing);
      inside += has[has.length - 1] - has[0] + 1 - has.length;
      if (has.length < rows.length) {
        shorter.add(name);
      }
    }
    noticeDropped(rows, notices);
    if (!shorter.isEmpty()) {
      notices.add(
          "each test uses the rows that its own series have, because values are missing in "
              + Names.listed(shorter)
              + (inside > 0
                  ? ", which drops " + Numbers.counted(inside, "row") + " inside their samples"
                  : "")
              + "; for one sample, "
              + Remedy.COMMON_ROWS);
    }
    return frame.rows(rows);
  }

  /** Refuses a missing value or a skipped period between two rows, unless those may be dropped. */
  private void check(String name, int from, int to, ReadOptions.Missing missing) {
    if (missing == ReadOptions.Missing.DROP
        || (missing == ReadOptions.Missing.BY_FREQUENCY && frequency.isDailyOrFiner())) {
      return;
    }
    double[] values = frame.column(name);
    for (int t = from; t <= to; t++) {
      boolean jumps = t > from && skips(t);
      if (jumps || Double.isNaN(values[t])) {
        int row = frame.rowNumber(name, t);
        throw new InvalidInputException(
            files.apply(name)
                + ", column '"
                + name
                + "'"
                + (row > 0 ? ", row " + row : "")
                + ": "
                + (jumps
                    ? "there is a gap: the dates jump from " + frame.label(t - 1) + " to "
                    : "a value is missing inside the sample, at ")
                + frame.label(t)
                + "; fill the gap, or choose a sample without it "
                + Remedy.CUT_FILE
                + (missing == ReadOptions.Missing.SEASONAL
                    ? ", since closing it up would shift the seasons"
                    : ", or " + Remedy.DROP));
      }
    }
  }

  private boolean skips(int row) {
    return frequency.unit() == Frequency.Unit.MONTH
        && periods[row] - periods[row - 1] >= 2 * frequency.step();
  }

  private void noticeDropped(int[] rows, List<String> notices) {
    int first = rows[0];
    int last = rows[rows.length - 1];
    int[] dropped =
        IntStream.range(first, last).filter(t -> Arrays.binarySearch(rows, t) < 0).toArray();
    if (dropped.length > 0) {
      notices.add(
          "dropped "
              + Numbers.counted(dropped.length, "row")
              + " inside the sample with missing values "
              + first(dropped, "at"));
    }
    int[] jumps = IntStream.rangeClosed(first + 1, last).filter(this::skips).toArray();
    if (jumps.length > 0) {
      notices.add(
          "closed up "
              + Numbers.counted(jumps.length, "gap")
              + " in the dates "
              + first(jumps, "before"));
    }
  }

  private String first(int[] rows, String where) {
    return "(" + (rows.length > 1 ? "the first " : "") + where + " " + frame.label(rows[0]) + ")";
  }
}
