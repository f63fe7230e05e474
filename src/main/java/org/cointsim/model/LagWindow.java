package org.cointsim.model;

import java.util.Locale;

/**
 * The kernel that weighs the autocovariances of a long-run variance (Andrews 1991).
 *
 * <p>Later releases may add constants.
 */
public enum LagWindow {
  /** Bartlett's, as in Newey and West's estimator. */
  BARTLETT,
  /** Parzen's. */
  PARZEN,
  /** The quadratic spectral kernel. */
  QS;

  /** The name used on the command line and in files. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
