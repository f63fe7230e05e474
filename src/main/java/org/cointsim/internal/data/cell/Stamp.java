package org.cointsim.internal.data.cell;

import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A date as it was written, before it is known whether days or months come first.
 *
 * @param form which fields it has
 * @param year the year, of two digits or four
 * @param first the period of the year, or the month; in the form {@code EITHER}, the first number
 * @param second the day; in the form {@code EITHER}, the second number
 * @param seconds the time of day, less any offset from UTC
 */
public record Stamp(Form form, int year, int first, int second, double seconds) {
  /** The ways to write a date. */
  public enum Form {
    /** A year and its quarter, month or other period. */
    PERIOD,
    /** A day whose month is certain. */
    DAY,
    /** A day written like 01/02/2003. */
    EITHER
  }

  private static final List<String> MONTHS =
      Stream.of(Month.values()).map(month -> month.name().substring(0, 3)).toList();

  private static final String ISO = "0000-00-00T00:00:00";
  private static final int ISO_DATE = 10;

  private static final String TIME =
      "(?:[t ,]+(\\d\\d?):(\\d\\d)(?::(\\d\\d(?:\\.\\d+)?))? ?([ap]m)?(?:z| ?utc| ?gmt| ?([-+]\\d\\d):?(\\d\\d)?)?)?";
  private static final Pattern YEAR_FIRST =
      pattern("(\\d{4})[-/.年](\\d\\d?)[-/.月](\\d\\d?)日?" + TIME);
  private static final Pattern COMPACT = pattern("(\\d{4})(\\d\\d)(\\d\\d)(?=[t ])" + TIME);
  private static final Pattern YEAR_NAME_DAY =
      pattern("(\\d{4})[-/ ]([a-z]{3,9})[-/ ](\\d\\d?)" + TIME);
  private static final String DAY_NAME =
      "(?:mon|tue|wed|thu|fri|sat|sun)(?:[a-z]{0,3}day|s|rs?)?\\.?";
  private static final Pattern WEEKDAY =
      pattern("^" + DAY_NAME + "[, ]+|[, ]+\\(?" + DAY_NAME + "\\)?$");
  private static final Pattern YEAR_LAST =
      pattern("(\\d\\d?)[-/.] ?(\\d\\d?)[-/.] ?(\\d{4}|\\d\\d)" + TIME);
  private static final Pattern DAY_AND_NAME =
      pattern("(\\d\\d?)[-. ]*([a-z]{3,9})[-., ]*(\\d{4}|\\d\\d)" + TIME);
  private static final Pattern NAME_AND_DAY =
      pattern("([a-z]{3,9})[-. ]+(\\d\\d?)(?:st|nd|rd|th)?[-, ]+(\\d{4})" + TIME);
  private static final Pattern YEAR_PERIOD =
      pattern("(\\d{4})(?:[-:/ .]?[qmwhsa]|-t|[-:/])(\\d\\d?)");
  private static final Pattern PERIOD_YEAR =
      pattern("(?:[qm](\\d\\d?)[-/ ]|(\\d)q[-/ ]?|(\\d\\d?)[-/](?=\\d{4}))(\\d{4}|\\d\\d)");
  private static final Pattern NAME_YEAR = pattern("([a-z]{3,9})[-. /]*(\\d{4}|\\d\\d)");
  private static final Pattern YEAR_NAME = pattern("(\\d{4})[- /:]?([a-z]{3,9})");

  /** Whether a cell holds a date, or a number that may be one. */
  public static boolean isDate(String cell) {
    return parse(cell) != null || DateNumbers.read(new double[] {Cells.read(cell).value()}) != null;
  }

  /** The date in a cell, or null if it holds none. */
  public static @Nullable Stamp parse(String cell) {
    if (isPlainIso(cell)) {
      int seconds =
          cell.length() == ISO_DATE
              ? 0
              : 3600 * digits(cell, 11, 13) + 60 * digits(cell, 14, 16) + digits(cell, 17, 19);
      return new Stamp(
          Form.DAY, digits(cell, 0, 4), digits(cell, 5, 7), digits(cell, 8, 10), seconds);
    }
    Stamp stamp = written(cell);
    return stamp != null || cell.indexOf(' ') < 0
        ? stamp
        : written(WEEKDAY.matcher(cell).replaceFirst(""));
  }

  private static @Nullable Stamp written(String cell) {
    Matcher m = YEAR_FIRST.matcher(cell);
    if (m.matches() || m.usePattern(COMPACT).matches()) {
      return new Stamp(Form.DAY, number(m, 1), number(m, 2), number(m, 3), time(m));
    }
    if (m.usePattern(YEAR_PERIOD).matches()) {
      return new Stamp(Form.PERIOD, number(m, 1), number(m, 2), 0, 0);
    }
    if (m.usePattern(YEAR_LAST).matches()) {
      return new Stamp(Form.EITHER, number(m, 3), number(m, 1), number(m, 2), time(m));
    }
    if (m.usePattern(PERIOD_YEAR).matches()) {
      return new Stamp(Form.PERIOD, number(m, 4), number(m, 1) + number(m, 2) + number(m, 3), 0, 0);
    }
    Stamp named = withMonthName(m);
    return named == null || named.first == 0 ? null : named;
  }

  /** The form of nearly every long file, which is read without the cost of a pattern. */
  private static boolean isPlainIso(String cell) {
    boolean fits = cell.length() == ISO_DATE || cell.length() == ISO.length();
    for (int i = 0; fits && i < cell.length(); i++) {
      char c = cell.charAt(i);
      fits =
          ISO.charAt(i) == '0'
              ? c >= '0' && c <= '9'
              : c == ISO.charAt(i) || (i == ISO_DATE && c == ' ');
    }
    return fits;
  }

  private static int digits(String cell, int from, int to) {
    return Integer.parseInt(cell, from, to, 10);
  }

  private static @Nullable Stamp withMonthName(Matcher m) {
    if (m.usePattern(DAY_AND_NAME).matches()) {
      return new Stamp(Form.DAY, number(m, 3), month(m.group(2)), number(m, 1), time(m));
    }
    if (m.usePattern(NAME_AND_DAY).matches()) {
      return new Stamp(Form.DAY, number(m, 3), month(m.group(1)), number(m, 2), time(m));
    }
    if (m.usePattern(YEAR_NAME_DAY).matches()) {
      return new Stamp(Form.DAY, number(m, 1), month(m.group(2)), number(m, 3), time(m));
    }
    if (m.usePattern(NAME_YEAR).matches()) {
      return new Stamp(Form.PERIOD, number(m, 2), month(m.group(1)), 0, 0);
    }
    return m.usePattern(YEAR_NAME).matches()
        ? new Stamp(Form.PERIOD, number(m, 1), month(m.group(2)), 0, 0)
        : null;
  }

  /** The number of the month with an English name, or 0. */
  private static int month(String name) {
    return MONTHS.indexOf(name.substring(0, 3).toUpperCase(Locale.ROOT)) + 1;
  }

  private static double time(Matcher m) {
    int hour =
        m.group(7) == null
            ? number(m, 4)
            : number(m, 4) % 12 + (m.group(7).equalsIgnoreCase("pm") ? 12 : 0);
    int offset = 60 * number(m, 8) + (number(m, 8) < 0 ? -1 : 1) * number(m, 9);
    return 60.0 * (60 * hour + number(m, 5) - offset)
        + (m.group(6) == null ? 0 : Double.parseDouble(m.group(6)));
  }

  private static int number(Matcher m, int group) {
    return m.start(group) < 0 ? 0 : Integer.parseInt(m.group(group));
  }

  private static Pattern pattern(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }
}
