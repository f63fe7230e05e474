package org.cointsim.model;

import java.util.Locale;

/**
 * The deterministic terms of a model, together with what is assumed about drift in the data. Both
 * decide the null distribution: {@link #CONST} and {@link #CONST_NODRIFT} fit the same regression
 * and have different critical values.
 *
 * <p>Later releases may add constants.
 */
public enum Case {
  /** No deterministic terms. Hamilton's case 1. */
  NONE,
  /** A constant inside the cointegrating relations only; the data do not drift. */
  RCONST,
  /** An unrestricted constant; the data drift. Hamilton's case 3. */
  CONST,
  /** An unrestricted constant; the data do not drift. Hamilton's case 2. */
  CONST_NODRIFT,
  /** An unrestricted constant, and a trend inside the cointegrating relations only. */
  RTREND,
  /** An unrestricted constant and trend; the data have a quadratic trend. */
  TREND,
  /** An unrestricted constant and trend; the data have at most a linear trend. */
  TREND_NODRIFT;

  /** The name used on the command line and in files, such as {@code const_nodrift}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
