package org.cointsim.internal.data;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cointsim.internal.data.cell.Stamp;

/** Compares the labels of rows. */
public final class Labels {
  private static final Pattern PERIOD =
      Pattern.compile("(\\d{4})(?:-?Q([1-4])|(?:-|M)(\\d\\d))?", Pattern.CASE_INSENSITIVE);

  private Labels() {}

  /** Whether two texts spell one date, such as {@code 1983:1} and {@code 1983Q1}. */
  public static boolean same(String one, String other) {
    Stamp stamp = Stamp.parse(one.strip());
    return alike(one.strip(), other) || (stamp != null && stamp.equals(Stamp.parse(other)));
  }

  /**
   * Whether a date is written as a label is, but for its case or a spreadsheet's 2010.1 for
   * 2010.10.
   */
  static boolean alike(String date, String label) {
    return label.equalsIgnoreCase(date) || (label.endsWith(".10") && label.equals(date + "0"));
  }

  /**
   * Whether a label is a day in a period such as {@code 1983}, {@code 1983Q1} or {@code 1983-01}.
   */
  public static boolean within(String period, String label) {
    Matcher parts = PERIOD.matcher(period.strip());
    Stamp day = Stamp.parse(label);
    if (!parts.matches()
        || day == null
        || day.form() != Stamp.Form.DAY
        || day.year() != Integer.parseInt(parts.group(1))) {
      return false;
    }
    return parts.group(2) != null
        ? (day.first() + 2) / 3 == Integer.parseInt(parts.group(2))
        : parts.group(3) == null || day.first() == Integer.parseInt(parts.group(3));
  }
}
