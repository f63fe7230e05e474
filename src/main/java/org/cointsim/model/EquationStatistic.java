package org.cointsim.model;

import java.util.Locale;

/**
 * A statistic of the single-equation tests.
 *
 * <p>Later releases may add constants.
 */
public enum EquationStatistic {

  /**
   * A unit-root t ratio: Dickey and Fuller's, or Phillips and Ouliaris's Z_t. Small values reject.
   */
  TAU,

  /**
   * A normalised unit-root coefficient, T (ρ − 1), or Phillips and Ouliaris's Z_α. Small values
   * reject.
   */
  Z,

  /** Horvath and Watson's Wald statistic. */
  WALD,

  /** The bounds test's F statistic, where all the regressors are I(0). */
  F_LOWER,

  /** The bounds test's F statistic, where all the regressors are I(1). */
  F_UPPER,

  /** The bounds test's t ratio, where all the regressors are I(0). Small values reject. */
  T_LOWER,

  /** The bounds test's t ratio, where all the regressors are I(1). Small values reject. */
  T_UPPER;

  /** The name used on the command line and in files, such as {@code f_upper}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
