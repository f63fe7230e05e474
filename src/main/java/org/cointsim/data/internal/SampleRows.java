package org.cointsim.data.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.Numbers;
import org.cointsim.internal.Remedy;
import org.jspecify.annotations.Nullable;

/**
 * Picks the rows of a table that make the sample: complete, within the user's dates, oldest first.
 */
final class SampleRows {
  private final RawTable table;
  private final List<Column> series;
  private final @Nullable Column dates;
  private final @Nullable Column periods;
  private final Consumer<String> notices;

  SampleRows(
      RawTable table, List<Column> series, @Nullable Column dates, Consumer<String> notices) {
    this.table = table;
    this.series = series;
    this.dates = dates;
    this.periods = dates == null ? null : DateColumns.periodOf(dates, table.columns).orElse(null);
    this.notices = notices;
  }

  /** A row's date, or else its number among the rows of data. */
  String label(int row) {
    return dates == null ? Integer.toString(row + 1) : Timeline.label(dates, periods, row);
  }

  int[] choose(String start, String end) {
    int[] rows = trimmed(between(start, end));
    for (int row : rows) {
      for (Column column : series) {
        if (column.isMissing(row)) {
          throw table.error(
              column,
              row,
              "a value is missing inside the sample"
                  + (dates == null ? "" : ", at " + label(row))
                  + "; fill the gap, or choose a sample without it "
                  + Remedy.CUT_FILE);
        }
        if (column.kind(row) == Cells.Kind.TEXT) {
          throw table.error(
              column,
              row,
              Row.quoted(column.text(row))
                  + " is not a number; mend the cell, or "
                  + Remedy.OTHER_SERIES);
        }
      }
    }
    if (dates == null || !new Timeline(table, dates, periods, rows).isNewestFirst()) {
      return rows;
    }
    notices.accept(
        "column '"
            + table.nameOf(dates)
            + "' runs newest first, so the rows were put in order, oldest first");
    return IntStream.range(0, rows.length).map(i -> rows[rows.length - 1 - i]).toArray();
  }

  private int[] between(String start, String end) {
    if (start.isEmpty() && end.isEmpty()) {
      return IntStream.range(0, table.rows()).toArray();
    }
    boolean backwards = runsBackwards();
    int last = table.rows() - 1;
    int from = start.isEmpty() ? (backwards ? last : 0) : rowOf(start);
    int to = end.isEmpty() ? (backwards ? 0 : last) : rowOf(end);
    if (backwards ? from < to : from > to) {
      throw new InvalidInputException(
          "the sample would start at "
              + label(from)
              + ", after its end at "
              + label(to)
              + "; swap the two");
    }
    return IntStream.rangeClosed(Math.min(from, to), Math.max(from, to)).toArray();
  }

  /** The way that the dates run, which faults outside the chosen sample must not hide. */
  private boolean runsBackwards() {
    if (dates == null) {
      return false;
    }
    boolean stamps = periods != null || DateColumns.holdsStamps(dates);
    int[] dated =
        IntStream.range(0, table.rows())
            .filter(row -> !stamps || Stamp.parse(label(row)) != null)
            .toArray();
    return new Timeline(table, dates, periods, dated).mostlyFalls();
  }

  private int rowOf(String date) {
    Stamp stamp = Stamp.parse(date);
    return IntStream.range(0, table.rows())
        .filter(
            row ->
                label(row).equalsIgnoreCase(date)
                    || (stamp != null && stamp.equals(Stamp.parse(label(row)))))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    table.name
                        + " has no observation "
                        + Row.quoted(date)
                        + "; write it as the file does, like "
                        + label(0)));
  }

  /** Leaves out the incomplete rows at either end. A remark under the data is one of them. */
  private int[] trimmed(int[] rows) {
    int from = 0;
    int to = rows.length;
    while (from < to && isIncomplete(rows[from])) {
      from++;
    }
    while (to > from && isIncomplete(rows[to - 1])) {
      to--;
    }
    if (from == to) {
      throw new InvalidInputException(
          table.name
              + " has no row with a value for every one of "
              + Names.listed(series.stream().map(table::nameOf).toList())
              + "; "
              + Remedy.OTHER_SERIES
              + ", which overlap");
    }
    noticeTrimmed(Arrays.copyOfRange(rows, 0, from), "top");
    noticeTrimmed(Arrays.copyOfRange(rows, to, rows.length), "bottom");
    return Arrays.copyOfRange(rows, from, to);
  }

  private boolean isIncomplete(int row) {
    return series.stream().anyMatch(column -> column.isMissing(row));
  }

  private void noticeTrimmed(int[] rows, String where) {
    if (rows.length > 0) {
      List<String> lacking =
          series.stream()
              .filter(column -> Arrays.stream(rows).anyMatch(column::isMissing))
              .map(table::nameOf)
              .toList();
      notices.accept(
          "trimmed "
              + Numbers.counted(rows.length, "row")
              + " at the "
              + where
              + " (row "
              + table.rowNumber(rows[0])
              + (rows.length > 1 ? " to " + table.rowNumber(rows[rows.length - 1]) : "")
              + ") with missing values in "
              + Names.listed(lacking));
    }
  }
}
