package org.cointsim.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.cointsim.internal.dgp.Ranks;
import org.cointsim.internal.study.procedure.Quantity;

/** Whether a test's null holds in a cell. A null that is a count holds only at that very count. */
public enum NullStatus {
  UNKNOWN,
  TRUE,
  FALSE;

  /** That of a test of the series at some places among a process's names. */
  static NullStatus of(Quantity test, Ranks ranks, List<String> names, int[] series) {
    String words = test.wording().tested();
    if (test.isCount()) {
      return of(
          words.startsWith("rank") ? ranks.relations(series) : ranks.cycles(series),
          count -> test.hypothesis().equals(Integer.toString(count)));
    }
    if (words.equals("cointegration") || words.equals("no cointegration")) {
      // A relation among the regressors alone is none for the first series.
      int others = ranks.relations(Arrays.copyOfRange(series, 1, series.length)).orElse(0);
      return of(ranks.relations(series), rank -> (rank > others) == words.equals("cointegration"));
    }
    if (words.equals("stationarity") || words.startsWith("a unit root")) {
      int named = names.indexOf(test.statistic().replaceFirst("^.*?\\[(.*)]$", "$1"));
      int[] subject = named < 0 ? series : new int[] {named};
      OptionalInt rank = ranks.relations(subject);
      // Otherwise it tests a known combination, which may be either.
      if (rank.orElse(0) % subject.length == 0) {
        return of(rank, count -> (count > 0) == words.equals("stationarity"));
      }
    }
    return UNKNOWN;
  }

  private static NullStatus of(OptionalInt count, IntPredicate holds) {
    return count.isEmpty() ? UNKNOWN : holds.test(count.getAsInt()) ? TRUE : FALSE;
  }
}
