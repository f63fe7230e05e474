package org.cointsim.table.internal;

import java.io.Serializable;
import org.cointsim.internal.Numbers;
import org.cointsim.model.Case;
import org.cointsim.model.Statistic;
import org.cointsim.model.internal.EquationKind;

/**
 * Which distribution a table's row holds.
 *
 * @param test the test's name on the command line
 * @param deterministic the deterministic case
 * @param trends the common trends under the null
 * @param exogenous the weakly exogenous I(1) variables
 * @param sampleSize the observations of a finite-sample table, or 0 for the limit
 * @param lags the VAR order in levels of a finite-sample table, or 0 for the limit
 * @param statistic the statistic
 */
public record TableKey(
    String test,
    Case deterministic,
    int trends,
    int exogenous,
    int sampleSize,
    int lags,
    Statistic statistic)
    implements Serializable {
  /** The key of a limiting distribution. */
  public static TableKey limit(
      String test, Case deterministic, int trends, int exogenous, Statistic statistic) {
    return new TableKey(test, deterministic, trends, exogenous, 0, 0, statistic);
  }

  /** The same cell's other statistic. */
  public TableKey with(Statistic other) {
    return new TableKey(test, deterministic, trends, exogenous, sampleSize, lags, other);
  }

  /** All the I(1) variables involved. */
  public int variables() {
    return trends + exogenous;
  }

  /** The key in words, such as {@code johansen trace, case const, 3 trends}. */
  @Override
  public String toString() {
    return test
        + " "
        + statistic
        + ", case "
        + deterministic
        + ", "
        + EquationKind.named(test)
            .map(kind -> kind.describeSize(trends, exogenous))
            .orElse(
                Numbers.counted(trends, "trend")
                    + (exogenous > 0 ? ", " + exogenous + " exogenous" : ""))
        + describeSample();
  }

  /** Nothing for a limit, and else words such as {@code , T = 50, 2 lags (1 in differences)}. */
  public String describeSample() {
    return sampleSize == 0
        ? ""
        : ", T = "
            + sampleSize
            + ", "
            + Numbers.counted(lags, "lag")
            + " ("
            + (lags - 1)
            + " in differences)";
  }
}
