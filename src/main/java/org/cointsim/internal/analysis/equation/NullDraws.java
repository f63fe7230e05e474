package org.cointsim.internal.analysis.equation;

import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.cointsim.internal.table.TableKey;

/**
 * How a test's finite-sample tables are drawn. This is frozen with their digits, and so is the
 * cost, from which the replications of a table on demand follow.
 *
 * @param stationary whether a cell's series with an index is white noise, and not a random walk
 * @param nested whether a plain cell shares its draws with the smaller ones. A regression in levels
 *     then explains its last walk, and a drift is a trend in its place
 * @param regressions about how many regressions the statistic costs in any other cell
 */
public record NullDraws(
    BiPredicate<TableKey, Integer> stationary, Predicate<TableKey> nested, int regressions) {
  /** Random walks, with every plain cell nested. */
  public static final NullDraws NESTED = new NullDraws((key, series) -> false, key -> true, 0);

  /** Random walks, for a statistic of some cost. */
  public static NullDraws walks(int regressions) {
    return new NullDraws((key, series) -> false, key -> false, regressions);
  }

  /** White noise in the first series, and walks in any others. */
  public static NullDraws noise(int regressions) {
    return new NullDraws((key, series) -> series == 0, key -> false, regressions);
  }
}
