package org.cointsim.internal.data;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cointsim.internal.data.cell.Cells;
import org.cointsim.internal.data.cell.Column;
import org.cointsim.internal.data.cell.DateNumbers;
import org.cointsim.internal.data.cell.Respelling;
import org.cointsim.internal.data.cell.Stamp;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What dates the rows: one column; years with their periods; or days with their times.
 *
 * @param parts the columns, the largest unit first
 * @param labels a row's date in words
 * @param plain respells a label as {@link Stamp} reads it
 */
record Dates(List<Column> parts, IntFunction<String> labels, UnaryOperator<String> plain) {
  private static final int ROWS_EXAMINED = 100;
  static final Pattern YEAR = Pattern.compile("(?<!\\d)(1[6-9]|2[01])\\d\\d(?!\\d)");
  private static final Pattern CLOCK =
      Pattern.compile("(?i)\\d\\d?:\\d\\d(:\\d\\d(\\.\\d+)?)?( ?[ap]m)?");
  private static final Pattern YEAR_OR_PERIOD =
      Pattern.compile("(?i)(\\d{4})(?:[- ]?q([1-4])|[-m](0[1-9]|1[0-2]))?");

  /** The dates in a named column, or else in the best of some; null if there are none. */
  static @Nullable Dates in(RawTable table, List<Column> columns, String named) {
    List<Column> found =
        named.isEmpty()
            ? DateColumns.find(columns)
            : named.equalsIgnoreCase(ReadOptions.NO_DATES) ? List.of() : List.of(table.find(named));
    return found.isEmpty() ? null : of(found.get(0), columns);
  }

  /** One column by itself. Its year may be written only where it changes: 2010 Jan, Feb, Mar. */
  static Dates of(Column main) {
    if (4 * main.count(Cells.Kind.TEXT) < main.numbers()) {
      if (DateColumns.holdsShortMonths(main)) {
        return respelled(List.of(main), row -> main.text(row) + (isOctober(main, row) ? "0" : ""));
      }
      int decimals = DateNumbers.decimals(DateColumns.firstValues(main));
      return decimals == 0
          ? new Dates(List.of(main), main::text, Respelling.NONE)
          : respelled(
              List.of(main),
              row ->
                  main.isNumber(row) ? Numbers.fixed(main.value(row), decimals) : main.text(row));
    }
    List<String> top = IntStream.range(0, Math.min(main.size(), 30)).mapToObj(main::text).toList();
    long years = top.stream().filter(YEAR.asPredicate()).count();
    if (years < 2 || 2 * years > top.size() || !YEAR.matcher(top.get(0)).find()) {
      return respelled(List.of(main), main::text);
    }
    IntFunction<String> year = yearNear(main);
    return respelled(
        List.of(main),
        row ->
            main.isMissing(row) || YEAR.matcher(main.text(row)).find()
                ? main.text(row)
                : year.apply(row) + " " + main.text(row));
  }

  /** As numbers, 2010.1 and 2010.10 are one; October stands beside September or November. */
  private static boolean isOctober(Column column, int row) {
    return column.text(row).endsWith(".1")
        && IntStream.of(row - 1, row + 1)
            .anyMatch(
                near ->
                    near >= 0
                        && near < column.size()
                        && column.text(near).matches("\\d+\\.(9|11)"));
  }

  private static Dates respelled(List<Column> parts, IntFunction<String> labels) {
    return new Dates(parts, labels, Respelling.of(sample(parts.get(0).size(), labels)));
  }

  /** The texts of the first rows, and of some all the way down. */
  static List<String> sample(int rows, IntFunction<String> texts) {
    return IntStream.range(0, Math.min(rows, ROWS_EXAMINED))
        .flatMap(i -> IntStream.of(i, (int) ((long) i * rows / Math.min(rows, ROWS_EXAMINED))))
        .sorted()
        .distinct()
        .mapToObj(texts)
        .toList();
  }

  /** The year in each row, or else the nearest above it; or below, if the last row has one. */
  private static IntFunction<String> yearNear(Column column) {
    String[] years = new String[column.size()];
    boolean upwards = column.isMissing(0) && column.isNumber(years.length - 1);
    String near = "";
    for (int i = 0; i < years.length; i++) {
      int row = upwards ? years.length - 1 - i : i;
      Matcher year = YEAR.matcher(column.text(row));
      near = year.find() ? year.group() : near;
      years[row] = near;
    }
    return row -> years[row];
  }

  /** A column, with those of the others that complete it. */
  static Dates of(Column main, List<Column> columns) {
    Dates dates = of(main);
    if (Names.folded(main.name).equals("year") || DateColumns.holdsYears(main)) {
      dates = dates.withPeriod(columns);
      for (Column day : named(columns, "day")) {
        Dates months = dates;
        if (months.parts.size() == 2 && months.repeats()) {
          dates = months.and(day, row -> months.label(row).replace(':', '-') + "-" + day.text(row));
        }
      }
    }
    return dates.repeats() ? dates.withTime(columns) : dates;
  }

  /** Years with a column that is named as their periods, or else stands beside them and cycles. */
  private Dates withPeriod(List<Column> columns) {
    Column main = main();
    List<Column> periods = new ArrayList<>(named(columns, "quarter|qtr|month|week|period"));
    int at = columns.indexOf(main);
    IntStream.of(at + 1, at - 1)
        .filter(c -> c >= 0 && c < columns.size() && cycles(columns.get(c)))
        .forEach(c -> periods.add(columns.get(c)));
    for (Column period : periods) {
      IntFunction<String> above = main.count(Cells.Kind.MISSING) > 0 ? yearNear(main) : labels;
      Dates both =
          respelled(
              List.of(main, period),
              row ->
                  period.isMissing(row)
                      ? main.text(row)
                      : (main.isMissing(row) ? above : labels).apply(row) + ":" + period.text(row));
      if (sample(main.size(), both::unit).stream()
              .filter(unit -> unit.matches("months|quarters"))
              .count()
          > Math.min(main.size(), ROWS_EXAMINED) / 2) {
        return both;
      }
    }
    return this;
  }

  /** Whether a column goes round four or twelve values, or one more for a total, within years. */
  private boolean cycles(Column column) {
    List<String> top =
        IntStream.range(0, Math.min(column.size(), 26)).mapToObj(column::text).toList();
    long count = top.stream().distinct().count();
    boolean numbers = column.count(Cells.Kind.TEXT) < column.numbers();
    return (count == 4 || count == 12 || (!numbers && (count == 5 || count == 13)))
        && (repeats() || main().count(Cells.Kind.MISSING) > 0)
        && !top.get(0).equals(top.get(1))
        && (numbers
            ? top.stream().allMatch(text -> text.matches("[1-9]|1[0-2]"))
                && !Names.folded(column.name).matches(".*(id|code)|firm|country|region|group")
            : top.stream().noneMatch(text -> text.matches("(?i)(?![qtkm]\\d)[a-z]+\\d+")));
  }

  private Dates withTime(List<Column> columns) {
    int middle = main().size() / 2;
    List<Column> named = named(columns, "<?time>?|hour");
    for (Column time : columns) {
      IntFunction<String> clock = time::text;
      if (named.contains(time)
          && time.count(Cells.Kind.WHOLE) == time.numbers()
          && time.isNumber(middle)) {
        // 9, 930 or 93000.
        double most = Arrays.stream(DateColumns.numbers(time)).max().orElseThrow();
        int scale = most <= 24 ? 10_000 : most < 2400 ? 100 : 1;
        clock =
            row ->
                time.isNumber(row)
                    ? String.format(Locale.ROOT, "%06d", (long) time.value(row) * scale)
                        .replaceAll("(..)(?!$)", "$1:")
                    : "?";
      }
      IntFunction<String> times = clock;
      IntFunction<String> both = row -> (label(row) + " " + times.apply(row)).strip();
      if (CLOCK.matcher(times.apply(middle)).matches()
          && Stamp.parse(plain.apply(both.apply(middle))) != null) {
        return and(time, both);
      }
    }
    return this;
  }

  private Dates and(Column part, IntFunction<String> longer) {
    return new Dates(Lists.joined(parts, List.of(part)), longer, plain);
  }

  private static List<Column> named(List<Column> columns, String pattern) {
    return columns.stream().filter(column -> Names.folded(column.name).matches(pattern)).toList();
  }

  /** Whether neighbours near the middle share a date. */
  private boolean repeats() {
    int middle = main().size() / 2;
    return IntStream.range(Math.max(1, middle - 10), Math.min(main().size(), middle + 10))
        .anyMatch(row -> label(row).equals(label(row - 1)));
  }

  Column main() {
    return parts.get(0);
  }

  String label(int row) {
    return labels.apply(row);
  }

  boolean isNumber(int row) {
    return parts.size() == 1 && !isRespelled() && main().isNumber(row);
  }

  boolean isRespelled() {
    return plain != Respelling.NONE;
  }

  @Nullable Stamp stamp(int row) {
    return Stamp.parse(plain.apply(label(row)));
  }

  String unit(int row) {
    return unit(plain.apply(label(row)));
  }

  boolean isReadable(int row) {
    return isNumber(row) || stamp(row) != null;
  }

  /** What a date counts, judged by its spelling alone; nothing if it is not a date. */
  static String unit(String label) {
    Stamp stamp = Stamp.parse(label);
    if (stamp == null) {
      boolean digits =
          label.matches("\\d{4,8}")
              && DateNumbers.areDigits(new double[] {Integer.parseInt(label)});
      return digits
          ? Map.of(4, "years", 5, "quarters", 6, "months").getOrDefault(label.length(), "days")
          : "";
    }
    // A thirteenth month is the mean of the year.
    if (label.matches("(?i).*(\\dA1|M13)|M13 .*")) {
      return "years";
    }
    return stamp.form() != Stamp.Form.PERIOD
        ? "days"
        : label.matches("(?i).*(q|-t\\d).*") ? "quarters" : "months";
  }

  /** The first or last day of a year, a quarter, a month or a day, from 1970; or else NaN. */
  static double day(String date, boolean last) {
    Matcher m = YEAR_OR_PERIOD.matcher(date);
    if (!m.matches()) {
      Stamp day = Stamp.parse(date);
      return day != null && day.form() == Stamp.Form.DAY && !date.contains(":")
          ? Timeline.day(day.year(), day.first(), day.second())
          : Double.NaN;
    }
    int months = m.group(2) != null ? 3 : m.group(3) != null ? 1 : 12;
    int period = months == 12 ? 1 : Integer.parseInt(m.group(months == 3 ? 2 : 3));
    LocalDate first = LocalDate.of(Integer.parseInt(m.group(1)), (period - 1) * months + 1, 1);
    return (double) (last ? first.plusMonths(months).minusDays(1) : first).toEpochDay();
  }
}
