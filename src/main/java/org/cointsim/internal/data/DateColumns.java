package org.cointsim.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cointsim.internal.data.cell.Cells;
import org.cointsim.internal.data.cell.Column;
import org.cointsim.internal.data.cell.DateNumbers;
import org.cointsim.internal.data.cell.Stamp;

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

  private static final int ROWS_EXAMINED = 50;

  private DateColumns() {}

  /** The columns that are dates or indices, the one that best orders the rows first. */
  static List<Column> find(List<Column> columns) {
    List<Column> found =
        new ArrayList<>(columns.stream().filter(DateColumns::holdsStamps).toList());
    // The day of a download is the same in every row.
    found.sort(
        Comparator.comparing(
            column ->
                IntStream.range(1, column.size())
                    .allMatch(row -> column.text(row).equals(column.text(0)))));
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
        .filter(column -> isIndex(column, column == columns.get(0)))
        .forEach(found::add);
    return found.stream().distinct().toList();
  }

  /** Whether most cells are dates: at the top, or all the way down, since years may come first. */
  static boolean holdsStamps(Column column) {
    return column.count(Cells.Kind.TEXT) > 0
        && IntStream.of(1, 1 + column.size() / ROWS_EXAMINED)
            .anyMatch(stride -> mostly(column, stride, text -> Stamp.parse(text) != null));
  }

  /** Whether a column of text is named as dates are, or has digits and hardly repeats. */
  static boolean seemsDated(Column column) {
    Set<String> seen = new HashSet<>();
    return column.count(Cells.Kind.TEXT) > column.numbers()
        && (DATE_NAMES.contains(Names.folded(column.name))
            || mostly(column, 1, text -> text.matches(".*\\d\\d.*") && seen.add(text)));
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
    double[] steps =
        IntStream.range(1, values.length)
            .mapToDouble(i -> values[i] - values[i - 1])
            .sorted()
            .toArray();
    return 2 * Arrays.stream(steps).filter(step -> step == steps[steps.length / 2]).count()
        >= Math.max(steps.length, 4);
  }

  private static boolean runsOneWay(double[] values) {
    return IntStream.range(1, values.length)
        .allMatch(i -> (values[i] - values[i - 1]) * (values[1] - values[0]) > 0);
  }

  private static boolean mostly(Column column, int stride, Predicate<String> test) {
    List<String> texts =
        IntStream.iterate(0, row -> row < column.size(), row -> row + stride)
            .filter(row -> !column.isMissing(row))
            .limit(ROWS_EXAMINED)
            .mapToObj(column::text)
            .toList();
    return 2 * texts.stream().filter(test).count() > texts.size();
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
    long rises = IntStream.range(1, values.length).filter(i -> values[i] >= values[i - 1]).count();
    return rises > 0.1 * values.length && rises < 0.9 * values.length - 1;
  }

  private static boolean isNamedAsADate(Column column) {
    String name = Names.folded(column.name);
    if (!PERIOD_NAMES.contains(name)) {
      return DATE_NAMES.contains(name);
    }
    double[] values = numbers(column);
    long rises = IntStream.range(1, values.length).filter(i -> values[i] > values[i - 1]).count();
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
            && IntStream.range(1, values.length)
                .allMatch(i -> Math.abs(values[i] - values[i - 1] - step) <= 1e-9 * Math.abs(step));
    boolean whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    long ones =
        IntStream.range(1, values.length)
            .filter(i -> values[i] - values[i - 1] == Math.signum(step))
            .count();
    return even
        || (named && whole && ones > 0.75 * values.length)
        || (first && (isCalendar(values, step) || startsWithMonths(values)));
  }

  /** Months such as 197401 may have a block of years under them. */
  private static boolean startsWithMonths(double[] values) {
    double[] top = Arrays.copyOf(values, 12);
    return top[0] > 1e5 && DateNumbers.areDigits(top) && isRegular(top);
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
