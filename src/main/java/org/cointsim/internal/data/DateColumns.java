package org.cointsim.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cointsim.internal.data.cell.Cells;
import org.cointsim.internal.data.cell.Column;
import org.cointsim.internal.data.cell.DateNumbers;
import org.cointsim.internal.data.cell.Stamp;
import org.cointsim.internal.linalg.Columns;

/** Tells the columns that date or number the rows from those that hold series. */
final class DateColumns {
  private static final Set<String> DATE_NAMES =
      Set.of(
          "date",
          "dates",
          "datetime",
          "timestamp",
          "year",
          "obs",
          "observation",
          "observation_date",
          "time_period",
          "datum",
          "fecha",
          "jahr",
          "année",
          "año",
          "unnamed: 0");

  /** These may also head series of rates, so they count only if the numbers look the part. */
  private static final Set<String> PERIOD_NAMES =
      Set.of("quarter", "qtr", "month", "week", "day", "period", "time");

  /** These may also be names of series, so they count only if the numbers count up or down. */
  private static final Set<String> INDEX_NAMES =
      Set.of("", "t", "index", "idx", "id", "row", "n", "no", "no.", "#");

  /** Such as trade_date or open_time, which count only if the numbers read as dates. */
  private static final Pattern NAME_WITH_DATE =
      Pattern.compile("(.*[^a-z])?(date|time|timestamp|datetime|period|ts)([^a-z].*)?");

  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");
  private static final int ROWS_EXAMINED = 50;
  private static final int ROWS_SEARCHED = 2000;

  private DateColumns() {}

  /** The columns that are dates or indices, the one that best orders the rows first. */
  static List<Column> find(List<Column> columns) {
    List<Column> found =
        new ArrayList<>(columns.stream().filter(DateColumns::holdsStamps).toList());
    List<Column> numeric =
        columns.stream()
            .filter(column -> column.numbers() > column.count(Cells.Kind.TEXT))
            .toList();
    List<Column> named = numeric.stream().filter(DateColumns::isNamedAsADate).toList();
    named.stream().filter(column -> Names.folded(column.name).equals("year")).forEach(found::add);
    named.stream()
        .filter(column -> DATE_NAMES.contains(Names.folded(column.name)))
        .forEach(found::add);
    numeric.stream().filter(DateColumns::holdsDateNumbers).forEach(found::add);
    found.addAll(named);
    numeric.stream()
        .filter(column -> monthsApart(column) > 0 || holdsShortMonths(column))
        .forEach(found::add);
    numeric.stream()
        .filter(column -> isIndex(column, column == columns.get(0)))
        .forEach(found::add);
    List<Column> all = found.stream().distinct().toList();
    // The day of a download, or of each series' last update, changes far less often than the dates.
    long most =
        all.stream()
            .filter(column -> all.size() > 1 && (holdsStamps(column) || monthsApart(column) > 0))
            .mapToLong(DateColumns::changes)
            .reduce(0, Math::max);
    return all.stream()
        .sorted(Comparator.comparing(column -> holdsStamps(column) && 4 * changes(column) < most))
        .toList();
  }

  private static long changes(Column column) {
    return IntStream.range(1, Math.min(column.size(), ROWS_SEARCHED))
        .filter(row -> !column.text(row).equals(column.text(row - 1)))
        .count();
  }

  /** A column's first numbers, each different from the one before. */
  static double[] firstValues(Column column) {
    return IntStream.range(0, Math.min(column.size(), ROWS_SEARCHED))
        .filter(
            row -> column.isNumber(row) && (row == 0 || column.value(row) != column.value(row - 1)))
        .limit(ROWS_EXAMINED)
        .mapToDouble(column::value)
        .toArray();
  }

  /** Whether it has months with no leading zero: 2010.9, 2010.10, 2010.11. */
  static boolean holdsShortMonths(Column column) {
    double[] values = firstValues(column);
    return values.length >= 12
        && Arrays.stream(values).allMatch(v -> v > 1600 && v < 2200)
        && Arrays.stream(values)
            .map(v -> Math.rint(v % 1 * 1000))
            .sorted()
            .distinct()
            .boxed()
            .toList()
            .equals(List.of(100d, 110d, 120d, 200d, 300d, 400d, 500d, 600d, 700d, 800d, 900d));
  }

  static boolean holdsYears(Column column) {
    return monthsApart(column) == 12
        && Arrays.stream(firstValues(column)).allMatch(v -> v % 1 == 0 && v < 2200);
  }

  /**
   * The months by which nearly all of a column's first numbers step, if they read as dates; or 0.
   */
  private static int monthsApart(Column column) {
    List<Stamp> stamps = DateNumbers.read(firstValues(column));
    if (stamps == null
        || stamps.size() < 3
        || stamps.stream().anyMatch(stamp -> stamp.second() > 1)) {
      return 0;
    }
    int months = stamps.stream().allMatch(stamp -> stamp.first() <= 4) ? 3 : 1;
    double[] counts =
        stamps.stream().mapToDouble(stamp -> 12 * stamp.year() + months * stamp.first()).toArray();
    return IntStream.of(1, 3, 12, -1, -3, -12)
        .filter(step -> steps(counts, each -> each == step) >= 0.8 * (counts.length - 1))
        .map(Math::abs)
        .sum();
  }

  /**
   * Whether the years in a column of text run downwards or, if it has no two, its first numbers.
   */
  static boolean runsBackwards(Column column) {
    if (column.count(Cells.Kind.TEXT) <= column.numbers()) {
      return column.count(Cells.Kind.WHOLE) == column.numbers() && countsDown(firstValues(column));
    }
    List<String> texts = Dates.sample(column.size(), row -> plainDigits(column.text(row)));
    for (Pattern number : seemsDated(column) ? List.of(Dates.YEAR, NUMBER) : List.of(Dates.YEAR)) {
      double[] values =
          texts.stream()
              .flatMap(text -> number.matcher(text).results().limit(1))
              .mapToDouble(found -> Integer.parseInt(found.group()))
              .toArray();
      long falls = steps(values, step -> step < 0);
      long rises = steps(values, step -> step > 0);
      if (falls + rises > 0) {
        return falls > 3 * rises;
      }
    }
    return false;
  }

  /** Whether large numbers fall by regular steps, or end in years that fall one by one. */
  private static boolean countsDown(double[] values) {
    if (values.length < 12 || values[0] < 10_000) {
      return false;
    }
    double[] years = Arrays.stream(values).map(value -> value % 10_000).toArray();
    return (values[1] < values[0] && isRegular(values))
        || (Arrays.stream(years).allMatch(year -> year > 1600 && year < 2200)
            && years[years.length - 1] < years[0]
            && steps(years, step -> step != 0 && step != -1) == 0);
  }

  private static String plainDigits(String text) {
    StringBuilder plain = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> plain.appendCodePoint(Character.isDigit(c) ? '0' + Character.digit(c, 10) : c));
    return plain.toString();
  }

  /** Whether most cells are dates: at the top, or all the way down, since years may come first. */
  static boolean holdsStamps(Column column) {
    int texts = column.count(Cells.Kind.TEXT);
    if (texts == 0) {
      return false;
    }
    Dates dates = texts > column.numbers() ? Dates.of(column) : null;
    IntPredicate dated =
        row -> (dates == null ? Stamp.parse(column.text(row)) : dates.stamp(row)) != null;
    return mostly(column, 1, dated) || mostly(column, 1 + column.size() / ROWS_EXAMINED, dated);
  }

  /** Whether a column of text is named as dates are, or has digits and hardly repeats. */
  static boolean seemsDated(Column column) {
    Set<String> seen = new HashSet<>();
    return column.count(Cells.Kind.TEXT) > column.numbers()
        && (DATE_NAMES.contains(Names.folded(column.name))
            || mostly(
                column,
                1,
                row -> column.text(row).matches(".*\\d\\d.*") && seen.add(column.text(row))));
  }

  /** Whether a column that is taken as a series has whole numbers that mostly count up or down. */
  static boolean seemsAnIndex(Column column) {
    if (column.count(Cells.Kind.WHOLE) < Math.max(column.numbers(), 3)) {
      return false;
    }
    double[] values = numbers(column);
    return isRegular(values) || (runsOneWay(values) && DateNumbers.read(values) != null);
  }

  /** Whether numbers run one way, and half of their steps or more are the same. */
  static boolean isRegular(double[] values) {
    if (values.length < 3 || !runsOneWay(values)) {
      return false;
    }
    double[] steps = Arrays.stream(Columns.steps(values)).sorted().toArray();
    return 2 * Arrays.stream(steps).filter(step -> step == steps[steps.length / 2]).count()
        >= Math.max(steps.length, 4);
  }

  /** How many of the steps between some numbers pass a test. */
  static long steps(double[] values, DoublePredicate test) {
    return Arrays.stream(Columns.steps(values)).filter(test).count();
  }

  private static boolean runsOneWay(double[] values) {
    return Arrays.stream(Columns.steps(values))
        .allMatch(step -> step * (values[1] - values[0]) > 0);
  }

  private static boolean mostly(Column column, int stride, IntPredicate test) {
    int[] rows =
        IntStream.iterate(0, row -> row < column.size(), row -> row + stride)
            .filter(row -> !column.isMissing(row))
            .limit(ROWS_EXAMINED)
            .toArray();
    return 2 * Arrays.stream(rows).filter(test).count() > rows.length;
  }

  /** A population may look like Unix time, but does not grow by equal steps. */
  private static boolean holdsDateNumbers(Column column) {
    boolean named = NAME_WITH_DATE.matcher(Names.folded(column.name)).matches();
    if (!named && column.count(Cells.Kind.WHOLE) < column.numbers()) {
      return false;
    }
    double[] values = numbers(column);
    return DateNumbers.read(values) != null
        && ((values[0] > 1e7 && isRegular(values)) || (named && !isMostlyUnordered(values)));
  }

  private static boolean isMostlyUnordered(double[] values) {
    long rises = steps(values, step -> step >= 0);
    return rises > 0.1 * values.length && rises < 0.9 * values.length - 1;
  }

  private static boolean isNamedAsADate(Column column) {
    String name = Names.folded(column.name);
    if (!PERIOD_NAMES.contains(name)) {
      return DATE_NAMES.contains(name);
    }
    double[] values = numbers(column);
    long rises = steps(values, step -> step > 0);
    return column.count(Cells.Kind.WHOLE) == values.length
        || rises == 0
        || rises == values.length - 1;
  }

  static double[] numbers(Column column) {
    return IntStream.range(0, column.size())
        .mapToDouble(column::value)
        .filter(Double::isFinite)
        .toArray();
  }

  private static boolean isIndex(Column column, boolean first) {
    boolean named =
        INDEX_NAMES.contains(Names.folded(column.name)) && (first || !column.name.isEmpty());
    if (!first && !named) {
      return false;
    }
    double[] values = numbers(column);
    if (values.length < 3) {
      return false;
    }
    double step = (values[values.length - 1] - values[0]) / (values.length - 1);
    boolean even =
        step != 0
            && steps(values, each -> Math.abs(each - step) <= 1e-9 * Math.abs(step))
                == values.length - 1;
    boolean whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    long ones = steps(values, each -> each == Math.signum(step));
    return even
        || (named && whole && ones > 0.75 * values.length)
        || (first && (isCalendar(values, step) || startsWithMonths(values)));
  }

  /** Months such as 197401 may have years among them or under them. */
  private static boolean startsWithMonths(double[] values) {
    double[] top = Arrays.stream(values).limit(14).filter(v -> v > 2200).limit(12).toArray();
    return top.length == 12 && top[0] > 1e5 && DateNumbers.areDigits(top) && isRegular(top);
  }

  /** Whether numbers run one way and read as 19740131, 197401, 19741, or a year with a fraction. */
  private static boolean isCalendar(double[] values, double step) {
    if (!runsOneWay(values)) {
      return false;
    }
    boolean digits = values[0] > 10_000 && values[0] < 1e8 && DateNumbers.areDigits(values);
    int perYear = (int) Math.round(1 / Math.abs(step));
    boolean fractions =
        (perYear == 4 || perYear == 12)
            && values[0] > 1600
            && values[0] < 2200
            && IntStream.range(perYear, values.length)
                .allMatch(i -> Math.abs(Math.abs(values[i] - values[i - perYear]) - 1) < 1e-9);
    return digits || (fractions && values.length > perYear);
  }
}
