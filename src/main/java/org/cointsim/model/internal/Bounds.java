package org.cointsim.model.internal;

import org.cointsim.model.EquationStatistic;

/**
 * The two distributions that bound a statistic. One with a single distribution is both its own
 * bounds.
 */
public final class Bounds {
  private Bounds() {}

  /** The distribution where all the regressors are I(0). */
  public static EquationStatistic lower(EquationStatistic statistic) {
    return statistic == EquationStatistic.F_UPPER
        ? EquationStatistic.F_LOWER
        : statistic == EquationStatistic.T_UPPER ? EquationStatistic.T_LOWER : statistic;
  }

  /** The distribution where all the regressors are I(1). */
  public static EquationStatistic upper(EquationStatistic statistic) {
    return statistic == EquationStatistic.F_LOWER
        ? EquationStatistic.F_UPPER
        : statistic == EquationStatistic.T_LOWER ? EquationStatistic.T_UPPER : statistic;
  }

  /**
   * The statistic's name on data, where it has one value for both bounds: {@code f} for {@code
   * f_upper}.
   */
  public static String name(EquationStatistic statistic) {
    return upper(statistic).toString().replace("_upper", "");
  }
}
