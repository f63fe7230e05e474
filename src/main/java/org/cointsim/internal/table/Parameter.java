package org.cointsim.internal.table;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;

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

  /** The shares of the sample before its known breaks, parted by spaces. */
  public static final Parameter BREAKS = fixed("break_fractions");

  /** What changes at those. */
  public static final Parameter SHIFT = fixed("shift");

  /** The seasons in a finite sample's year. */
  public static final Parameter SEASONS = fixed("seasons");

  /** The values of a finite sample's dummies, with a bar between dummies. */
  public static final Parameter DUMMIES = fixed("dummies");

  /** What chooses the lags of each finite sample. A cell's lags are then the most that it tries. */
  public static final Parameter CRITERION = fixed("criterion");

  /** A digest of the text of a test in a file. */
  public static final Parameter DEFINITION = own("definition");

  /** The value of a test's own parameter that the criterion chooses too. */
  public static final String CHOSEN = "chosen";

  /** The parts of a user's regression, which any test's cells may have. */
  public static final List<Parameter> FIXED = List.of(BREAKS, SHIFT, SEASONS, DUMMIES, CRITERION);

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

  private static Parameter fixed(String name) {
    return new Parameter(name, name, "", "", true);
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
    if (equals(CRITERION)) {
      return "lags chosen by " + value.toUpperCase(Locale.ROOT);
    }
    return equals(DUMMIES)
        ? "the data's dummies"
        : equals(BREAKS)
            ? "breaks at " + value.replace(" ", " and ")
            : isOwn() ? name + " " + value : value + " " + (value.equals("1") ? one : many);
  }
}
