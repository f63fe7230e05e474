package org.cointsim.internal.data;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.internal.data.cell.Cells;
import org.cointsim.internal.data.cell.Column;
import org.cointsim.internal.data.cell.DateNumbers;
import org.cointsim.internal.data.cell.Stamp;

/**
 * What dates the rows: one column; years with their periods; or days with their times.
 *
 * @param parts the columns, the largest unit first
 * @param labels a row's date in words
 */
record Dates(List<Column> parts, IntFunction<String> labels) {
  private static final Pattern CLOCK =
      Pattern.compile("(?i)\\d\\d?:\\d\\d(:\\d\\d(\\.\\d+)?)?( ?[ap]m)?");
  private static final Pattern YEAR_OR_PERIOD =
      Pattern.compile("(?i)(\\d{4})(?:[- ]?q([1-4])|[-m](0[1-9]|1[0-2]))?");

  /** A column, with those of the others that complete it. */
  static Dates of(Column main, List<Column> columns) {
    Dates dates = new Dates(List.of(main), main::text);
    int middle = main.size() / 2;
    if (Names.folded(main.name).equals("year")) {
      for (Column period : named(columns, "quarter|qtr|month|week|period")) {
        if (dates.parts.size() == 1
            && Stamp.parse(main.text(middle) + ":" + period.text(middle)) != null) {
          dates = dates.and(period, row -> main.text(row) + ":" + period.text(row));
        }
      }
      for (Column day : named(columns, "day")) {
        Dates months = dates;
        if (months.parts.size() == 2 && months.repeats()) {
          dates = months.and(day, row -> months.label(row).replace(':', '-') + "-" + day.text(row));
        }
      }
    }
    return dates.repeats() ? dates.withTime(columns) : dates;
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
      if (CLOCK.matcher(times.apply(middle)).matches() && Stamp.parse(both.apply(middle)) != null) {
        return and(time, both);
      }
    }
    return this;
  }

  private Dates and(Column part, IntFunction<String> longer) {
    return new Dates(Stream.concat(parts.stream(), Stream.of(part)).toList(), longer);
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
    return parts.size() == 1 && main().isNumber(row);
  }

  boolean isReadable(int row) {
    return isNumber(row) || Stamp.parse(label(row)) != null;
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
    return stamp.form() != Stamp.Form.PERIOD
        ? "days"
        : label.toLowerCase(Locale.ROOT).contains("q") ? "quarters" : "months";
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
