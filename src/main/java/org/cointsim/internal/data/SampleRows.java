package org.cointsim.internal.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.data.cell.Cells;
import org.cointsim.internal.data.cell.Column;
import org.cointsim.internal.data.cell.Row;
import org.cointsim.internal.data.cell.Stamp;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;
import org.jspecify.annotations.Nullable;

/** Picks the rows of a table that span the sample: within the user's dates, and oldest first. */
final class SampleRows {
  private final RawTable table;
  private final List<Column> series;
  private final @Nullable Dates dates;
  private final Use use;
  private final Consumer<String> notices;

  /** What becomes of the rows. */
  enum Use {
    /** Only those count in which every series has a value. */
    COMMON,
    /** Each series keeps its own. */
    OWN,
    /**
     * So it does, and they are joined with another file's, which may start earlier or end later.
     */
    JOINED
  }

  SampleRows(
      RawTable table,
      List<Column> series,
      @Nullable Dates dates,
      Use use,
      Consumer<String> notices) {
    this.table = table;
    this.series = series;
    this.dates = dates;
    this.use = use;
    this.notices = notices;
  }

  /** A row's date, or else its number among the rows of data. */
  private String label(int row) {
    return dates == null ? Integer.toString(row + 1) : dates.label(row);
  }

  /** The series in the chosen rows, whose numbers a function reads. */
  Ragged choose(String start, String end, BiFunction<Column, int[], double[]> values) {
    int[] span = trimmed(between(start, end));
    int[] found =
        Arrays.stream(span)
            .filter(row -> dates == null || !isRemark(row) || dates.isReadable(row))
            .toArray();
    if (found.length < span.length) {
      notices.accept(
          "skipped "
              + Numbers.counted(span.length - found.length, "row")
              + " among the data with neither a date nor a number");
    }
    Frequency frequency = Frequency.UNKNOWN;
    double[] periods = new double[found.length];
    boolean backwards = false;
    if (dates != null) {
      MixedRows.refuse(table, dates, found);
      Timeline timeline = new Timeline(table, dates, found);
      timeline.check();
      frequency = timeline.frequency();
      periods = timeline.periods(frequency.unit());
      backwards = timeline.mostlyFalls();
      if (backwards) {
        notices.accept(
            "column '"
                + table.nameOf(dates.main())
                + "' runs newest first, so the rows were put in order, oldest first");
      }
    }
    requireNumbers(found);
    IntUnaryOperator turn = backwards ? i -> found.length - 1 - i : i -> i;
    int[] rows = IntStream.range(0, found.length).map(i -> found[turn.applyAsInt(i)]).toArray();
    double[] counts = periods;
    List<String> names = series.stream().map(table::nameOf).toList();
    return new Ragged(
        new Frame(
            names,
            series.stream().map(column -> values.apply(column, rows)).toArray(double[][]::new),
            i -> label(rows[i]),
            (name, i) -> table.rowNumber(series.get(names.indexOf(name)), rows[i]),
            List.of()),
        name -> table.name,
        frequency,
        IntStream.range(0, rows.length).mapToDouble(i -> counts[turn.applyAsInt(i)]).toArray());
  }

  private void requireNumbers(int[] rows) {
    for (Column column : series) {
      for (int i = 0; i < rows.length && column.count(Cells.Kind.TEXT) > 0; i++) {
        if (column.kind(rows[i]) == Cells.Kind.TEXT) {
          String text = column.text(rows[i]);
          throw table.error(
              column,
              rows[i],
              (text.equals(Cells.UNCALCULATED)
                      ? "this formula was never calculated, so it has no saved result; open the workbook in a spreadsheet and save it"
                      : Row.quoted(text) + " is not a number; mend the cell")
                  + ", or "
                  + Remedy.OTHER_SERIES);
        }
      }
    }
  }

  private int[] between(String start, String end) {
    if (start.isEmpty() && end.isEmpty()) {
      return IntStream.range(0, table.rows).toArray();
    }
    int[] dated = dates == null ? new int[0] : datedRows(dates);
    Timeline timeline = dates == null ? null : new Timeline(table, dates, dated);
    boolean backwards = timeline != null && timeline.mostlyFalls();
    double[] days = timeline == null ? new double[0] : timeline.days;
    int last = table.rows - 1;
    int from = start.isEmpty() ? (backwards ? last : 0) : rowOf(start, false, dated, days);
    int to = end.isEmpty() ? (backwards ? 0 : last) : rowOf(end, true, dated, days);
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

  /**
   * The rows with dates of the usual kind. Faults in the others must not hide the way that they
   * run.
   */
  private int[] datedRows(Dates known) {
    boolean stamps =
        known.isRespelled() || known.parts().size() > 1 || DateColumns.holdsStamps(known.main());
    return IntStream.range(0, table.rows)
        .filter(row -> known.isReadable(row) && known.isNumber(row) != stamps)
        .toArray();
  }

  private boolean isWritten(String date, int row) {
    return Labels.alike(date, label(row));
  }

  /** The row with a date or, if the date lies among the file's, the nearest inside the sample. */
  private int rowOf(String date, boolean end, int[] dated, double[] days) {
    Stamp stamp = Stamp.parse(date);
    Dates known = dates;
    List<Integer> same =
        IntStream.range(0, table.rows)
            .filter(
                row ->
                    isWritten(date, row)
                        || (stamp != null && known != null && stamp.equals(known.stamp(row))))
            .boxed()
            .toList();
    if (same.size() > 1 && dates != null) {
      LongForm.refuse(table, dates, dated);
    }
    // 1974Q2 is not the second month, though 1974:2 may be either.
    Optional<Integer> exact =
        same.stream()
            .filter(
                row ->
                    known == null
                        || isWritten(date, row)
                        || known.unit(row).equals(Dates.unit(date)))
            .findFirst()
            .or(
                () ->
                    same.stream()
                        .filter(
                            row ->
                                date.contains(":")
                                    || (label(row).contains(":")
                                        && Double.isNaN(Dates.day(date, end))))
                        .findFirst());
    if (exact.isPresent()) {
      return exact.get();
    }
    double sign = end ? -1 : 1;
    double edge = sign * Dates.day(date, end);
    double otherEdge = sign * Dates.day(date, !end);
    return IntStream.range(0, days.length)
        .filter(i -> sign * days[i] >= edge)
        .boxed()
        .min(
            Comparator.<Integer>comparingDouble(i -> sign * days[i])
                .thenComparingDouble(i -> sign * i * (days[days.length - 1] - days[0])))
        .filter(
            i -> use == Use.JOINED || Arrays.stream(days).anyMatch(day -> sign * day <= otherEdge))
        .map(i -> dated[i])
        .orElseThrow(
            () ->
                new InvalidInputException(
                    table.name
                        + " has no observation "
                        + Row.quoted(date)
                        + "; write it as the file does, like "
                        + label(0)));
  }

  /** Leaves out the unusable rows at either end. A remark under the data is one of them. */
  private int[] trimmed(int[] rows) {
    int from = 0;
    int to = rows.length;
    while (from < to && isUnusable(rows[from])) {
      from++;
    }
    while (to > from && isUnusable(rows[to - 1])) {
      to--;
    }
    if (from == to) {
      requireNumbers(rows);
      throw Ragged.noOverlap(table.name, series.stream().map(table::nameOf).toList());
    }
    noticeTrimmed(Arrays.copyOfRange(rows, 0, from), "top");
    noticeTrimmed(Arrays.copyOfRange(rows, to, rows.length), "bottom");
    return Arrays.copyOfRange(rows, from, to);
  }

  private boolean isUnusable(int row) {
    boolean undated = dates != null && !dates.isReadable(row);
    if (series.stream().noneMatch(column -> column.isMissing(row))) {
      return undated && isRemark(row);
    }
    return use == Use.COMMON
        || undated
        || isRemark(row)
        || series.stream().anyMatch(column -> column.kind(row) == Cells.Kind.TEXT);
  }

  private boolean isRemark(int row) {
    for (Column column : series) {
      if (column.isNumber(row)) {
        return false;
      }
    }
    return true;
  }

  private void noticeTrimmed(int[] rows, String where) {
    if (rows.length > 0) {
      int last = table.rowNumber(rows[rows.length - 1]);
      List<String> lacking =
          series.stream()
              .filter(column -> !Arrays.stream(rows).allMatch(column::isNumber))
              .map(table::nameOf)
              .toList();
      notices.accept(
          "trimmed "
              + Numbers.counted(rows.length, "row")
              + " at the "
              + where
              + " (row "
              + table.rowNumber(rows[0])
              + (last != table.rowNumber(rows[0]) ? " to " + last : "")
              + ") with missing values in "
              + Names.listed(lacking));
    }
  }
}
