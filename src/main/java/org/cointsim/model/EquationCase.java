package org.cointsim.model;

import java.util.Locale;

/**
 * The deterministic terms of a single-equation method. Unlike in Johansen's {@link Case}, a
 * constant or a trend alone assumes no drift in the data. Each method takes some of these.
 *
 * <p>Later releases may add constants.
 */
public enum EquationCase {
  /** No deterministic terms. */
  NONE,
  /** For the bounds test: a constant that is tested with the levels. */
  RCONST,
  /** A constant; the data do not drift. */
  CONST,
  /** For unit-root and residual tests: a constant, where the data drift. */
  CONST_DRIFT,
  /** For the bounds test: a constant, and a trend that is tested with the levels. */
  RTREND,
  /** A constant and a trend. */
  TREND,
  /** A constant, a trend and its square. */
  QUADRATIC;

  /** The name used on the command line and in files, such as {@code const_drift}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
