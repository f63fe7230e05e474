package org.cointsim.internal.data;

import java.util.Locale;
import java.util.Map;
import org.cointsim.internal.text.Numbers;

/**
 * How far apart the rows usually are.
 *
 * @param unit what the dates count
 * @param step how many of those
 */
record Frequency(Unit unit, double step) {
  /** That of rows with no dates, or with an index. */
  static final Frequency UNKNOWN = new Frequency(Unit.NONE, 1);

  /** What dates may count. */
  enum Unit {
    NONE,
    SECOND,
    DAY,
    MONTH
  }

  /** Weekends and holidays make the steps of daily and weekly data uneven. */
  static Frequency ofDays(double step) {
    return new Frequency(Unit.DAY, step <= 4 ? 1 : step <= 10 ? 7 : 15 * Math.rint(step / 15));
  }

  boolean isDailyOrFiner() {
    return unit == Unit.SECOND || (unit == Unit.DAY && step == 1);
  }

  /** What two files' rows share if they are of one date: 31 March and 1 January are one quarter. */
  double slot(double period) {
    return unit == Unit.MONTH ? Math.floor(period / step) : period;
  }

  @Override
  public String toString() {
    String units = Numbers.significant(step, 6) + " " + unit.name().toLowerCase(Locale.ROOT);
    return Map.of(
            "1 day",
            "daily",
            "7 day",
            "weekly",
            "1 month",
            "monthly",
            "3 month",
            "quarterly",
            "12 month",
            "yearly")
        .getOrDefault(units, "spaced by " + units + (step == 1 ? "" : "s"));
  }
}
