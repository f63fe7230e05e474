package org.cointsim.internal.data;

import java.util.List;

/**
 * The user's word on what a file leaves open.
 *
 * @param decimal the decimal mark
 * @param sheet the sheet of a workbook, or empty for the first that has data
 * @param dateColumn the column that orders the rows, {@link #NO_DATES}, or empty to find it
 * @param start the first date or observation to use, or empty
 * @param end the last date or observation to use, or empty
 * @param missing what to do about a gap inside the sample
 * @param missingCodes more codes for a missing value, with "none" if no others are to be found
 * @param layout the file's shape, and the part of it to read
 */
public record ReadOptions(
    Decimal decimal,
    String sheet,
    String dateColumn,
    String start,
    String end,
    Missing missing,
    List<String> missingCodes,
    Layout layout) {
  /** The date column that means: take the rows as they stand. */
  public static final String NO_DATES = "none";

  /** Leaves everything to the file. */
  public static final ReadOptions DEFAULTS =
      new ReadOptions(
          Decimal.DETECT, "", "", "", "", Missing.BY_FREQUENCY, List.of(), Layout.PLAIN);

  /**
   * A file's shape, and the part of it to read.
   *
   * @param longForm the columns of the series' names and then of their values, or empty
   * @param transpose whether each row is a series
   * @param table which of several tables, from 1; or 0
   * @param frequency which rows of a table that mixes them: one of {@link #FREQUENCIES}, or empty
   * @param columns the user's list of series, since a grid stays as it is if that names its columns
   */
  public record Layout(
      String longForm, boolean transpose, int table, String frequency, String columns) {
    public static final List<String> FREQUENCIES =
        List.of("yearly", "quarterly", "monthly", "daily");
    public static final Layout PLAIN = new Layout("", false, 0, "", "");
  }

  /** The decimal marks. */
  public enum Decimal {
    DETECT,
    POINT,
    COMMA
  }

  /** The ways with a gap. */
  public enum Missing {
    /** Drop the row if the dates are daily or finer, and otherwise refuse. */
    BY_FREQUENCY,
    DROP,
    REFUSE,
    /** Refuse, because seasonal dummies count the rows. */
    SEASONAL
  }
}
