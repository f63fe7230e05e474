package org.cointsim.inference;

import java.util.Locale;

/**
 * Where a test's null distribution comes from.
 *
 * <p>Later releases may add constants.
 */
public enum Method {
  /** The limit as the sample grows. */
  ASYMPTOTIC,
  /** The statistic on Gaussian samples of the null with the data's sample size and lags. */
  FINITE,
  /** The model estimated under the null, with its residuals drawn at random. */
  BOOTSTRAP,
  /** The same model with each residual in its place and a random sign, for changing volatility. */
  WILD;

  /** The name used on the command line, such as {@code finite}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
