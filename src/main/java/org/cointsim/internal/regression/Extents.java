package org.cointsim.internal.regression;

import java.util.List;
import java.util.Map;

/**
 * The rows in which columns exist. A series of the data has them all, and one that is derived from
 * lags or leads lacks some at either end.
 *
 * @param lacking for each derived series by its index, the rows that it lacks before and after
 */
public record Extents(Map<Integer, Margins> lacking) {
  /** Those of series that lack no rows. */
  public static final Extents WHOLE = new Extents(Map.of());

  /** Some rows at each end of the data. */
  public record Margins(int before, int after) {
    /** No rows. */
    public static final Margins NONE = new Margins(0, 0);

    /** Their sum. */
    public int both() {
      return before + after;
    }
  }

  /** The rows in which a column does not exist. */
  public Margins of(Regressor column) {
    if (!column.isStochastic()) {
      return Margins.NONE;
    }
    Margins own = lacking.getOrDefault(column.index(), Margins.NONE);
    int step = column.kind() == Regressor.Kind.DIFFERENCE ? 1 : 0;
    return new Margins(
        Math.max(0, own.before + column.lag() + step), Math.max(0, own.after - column.lag()));
  }

  /** The rows in which some columns do not all exist. */
  public Margins of(List<Regressor> columns) {
    int before = 0;
    int after = 0;
    for (Regressor column : columns) {
      Margins own = of(column);
      before = Math.max(before, own.before);
      after = Math.max(after, own.after);
    }
    return new Margins(before, after);
  }
}
