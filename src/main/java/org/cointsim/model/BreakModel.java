package org.cointsim.model;

import java.util.Locale;

/**
 * What changes at a break of unknown date. Each test takes some of these.
 *
 * <p>Later releases may add constants.
 */
public enum BreakModel {
  /** The constant: Zivot and Andrews's model A, or Gregory and Hansen's C. */
  LEVEL,
  /** The slope of the trend: Zivot and Andrews's B. */
  TREND,
  /** The constant and the trend: Zivot and Andrews's C. */
  BOTH,
  /** The constant, beside a trend: Gregory and Hansen's C/T. */
  LEVEL_TREND,
  /** The constant and the slopes: Gregory and Hansen's C/S. */
  REGIME,
  /** The constant, a trend and the slopes: Gregory and Hansen's C/S/T. */
  REGIME_TREND;

  /** The name used on the command line and in files, such as {@code level-trend}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
