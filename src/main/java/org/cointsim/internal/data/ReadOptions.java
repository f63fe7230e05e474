package org.cointsim.internal.data;

/**
 * The user's word on what a file leaves open.
 *
 * @param decimal the decimal mark
 * @param sheet the sheet of a workbook, or empty for the first that has data
 * @param dateColumn the column that orders the rows, {@link #NO_DATES}, or empty to find it
 * @param start the first date or observation to use, or empty
 * @param end the last date or observation to use, or empty
 * @param missing what to do about a gap inside the sample
 * @param longForm the columns of the series' names and then of their values, or empty
 * @param transpose whether each row is a series
 */
public record ReadOptions(
    Decimal decimal,
    String sheet,
    String dateColumn,
    String start,
    String end,
    Missing missing,
    String longForm,
    boolean transpose) {
  /** The date column that means: take the rows as they stand. */
  public static final String NO_DATES = "none";

  /** Leaves everything to the file. */
  public static final ReadOptions DEFAULTS =
      new ReadOptions(Decimal.DETECT, "", "", "", "", Missing.BY_FREQUENCY, "", false);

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
