package org.cointsim.model.internal;

import org.cointsim.model.Statistic;

/**
 * The two distributions that bound a statistic. One with a single distribution is both its own
 * bounds.
 */
public final class Bounds {
  private Bounds() {}

  /** The distribution where all the regressors are I(0). */
  public static Statistic lower(Statistic statistic) {
    return statistic == Statistic.F_UPPER
        ? Statistic.F_LOWER
        : statistic == Statistic.T_UPPER ? Statistic.T_LOWER : statistic;
  }

  /** The distribution where all the regressors are I(1). */
  public static Statistic upper(Statistic statistic) {
    return statistic == Statistic.F_LOWER
        ? Statistic.F_UPPER
        : statistic == Statistic.T_LOWER ? Statistic.T_UPPER : statistic;
  }

  /**
   * The statistic's name on data, where it has one value for both bounds: {@code f} for {@code
   * f_upper}.
   */
  public static String name(Statistic statistic) {
    return upper(statistic).toString().replace("_upper", "");
  }
}
