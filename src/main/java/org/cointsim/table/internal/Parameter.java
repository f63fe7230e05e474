package org.cointsim.table.internal;

import java.io.Serializable;
import java.util.List;

/**
 * Something that a test's distribution depends on, by the name that the test gives it.
 *
 * @param name such as {@code regressors}
 * @param column where files and CSV keep it: one of {@link #COLUMNS}, or else its own name
 * @param one what follows a value of 1 in words
 * @param many what follows any other value
 * @param optional whether a value of 0 means that a cell does not have it
 */
public record Parameter(String name, String column, String one, String many, boolean optional)
    implements Serializable {
  /** The column for the size of a system. It is 1 where a test has no use for it. */
  public static final String TRENDS = "trends";

  /** The column for a second count. It is 0 where a test has no use for it. */
  public static final String EXOGENOUS = "exogenous";

  /** The observations of a finite-sample table. */
  public static final Parameter SAMPLE_SIZE =
      new Parameter("sample_size", "sample_size", "", "", true);

  /** Its order in levels. */
  public static final Parameter LAGS = new Parameter("lags", "lags", "lag", "lags", true);

  /** The whole-number columns that every table has, in their stored order. */
  public static final List<String> COLUMNS =
      List.of(TRENDS, EXOGENOUS, SAMPLE_SIZE.column, LAGS.column);

  /** A count of some things, kept in one of the columns that every table has. */
  public static Parameter counting(String noun, String column) {
    return new Parameter(noun + "s", column, noun, noun + "s", false);
  }

  /**
   * A parameter with a column of its own, such as a trimming or break fractions. Its values have no
   * {@code ;} or comma.
   */
  public static Parameter own(String name) {
    return new Parameter(name, name, "", "", false);
  }

  /** What a column holds where a test has no use for it. */
  public static int unused(String column) {
    return column.equals(TRENDS) ? 1 : 0;
  }

  /** Whether it has a column of its own. */
  public boolean isOwn() {
    return !COLUMNS.contains(column);
  }

  /** A value in words, such as {@code 2 regressors} or {@code trim 0.15}. */
  public String describe(String value) {
    return isOwn() ? name + " " + value : value + " " + (value.equals("1") ? one : many);
  }
}
